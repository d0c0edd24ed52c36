// How the tests and benchmarks start Chrome. build.sh finds it.

export const chrome = {
  executablePath: process.env.CHROME_BIN,
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    // Chrome will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ],
};
