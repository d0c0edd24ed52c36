//! What the page calls. It is built into the page alone, and changes with it.
