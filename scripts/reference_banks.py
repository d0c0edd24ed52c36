#!/usr/bin/env python3
"""Reads a question bank back, solves each question from its text alone, and marks that answer as the server would.

    reference_banks.py BANK.xml | BANK.zip

Prints the title, the instructions that every question has, and for each group its number of distinct questions.
Needs mpmath and moodle-xml-parser.
"""

import html
import json
import re
import sys
import zipfile
from fnmatch import fnmatchcase
from itertools import permutations
from xml.etree import ElementTree

import moodle_xml_parser.parser as moodle_parser
import mpmath as mp
from reference import decimal
from reference_exercises import SOLVERS

KINDS = {"Encrypt": "encrypt", "Decrypt": "decrypt", "Complete": "complete", "Find": "order", "Read": "weak"}
ARRAY = re.compile(r"(\\frac\{1\}\{[^\\]*(?:\\sqrt\{\d+\})?\})?\\left\(\\begin\{array\}\{c+\}(.*?)\\end\{array\}")


def value(tex):
    tex = tex.strip()
    if tex.startswith("-"):
        return -value(tex[1:])
    if fraction := re.fullmatch(r"\\frac\{(.*)\}\{((?:[^{}]|\{\d+\})*)\}", tex):
        return value(fraction[1]) / value(fraction[2])
    whole, root = re.fullmatch(r"([\d.]*)(?:\\sqrt\{(\d+)\})?", tex).groups()
    return mp.mpf(whole or 1) * mp.sqrt(int(root or 1))


def matrices(text):
    def entry(tex, factor):
        return None if tex.strip() in "abc" else decimal(value(tex) * value(factor or "1"))

    return [
        [[entry(tex, factor) for tex in row.split("&")] for row in body.split(r"\\")]
        for factor, body in ARRAY.findall(text)
    ]


def split_instructions(markup):
    """The lines of the teacher's instructions, and the rest of the question."""
    block, rest = re.fullmatch(r"(<div.*?</div>)?(.*)", markup, re.DOTALL).groups("")
    return tuple(html.unescape(line) for line in re.findall("<p>(.*?)</p>", block)), rest


def solve(name, markup):
    kind, text = KINDS[name.split()[0]], html.unescape(markup)
    grids = matrices(text)
    question = {"rows" if kind == "complete" else "c": grids[0]}
    if kind in ("encrypt", "decrypt"):
        question |= {"k": int(re.search(r"k=(\d)", text)[1]), "permutation": [2, 1] if "swaps" in text else [1, 2]}
    if kind == "encrypt":
        question["letters"] = re.search("“(..)”", text)[1]
    if kind in ("decrypt", "weak"):
        question["sent"] = [row[0] for row in grids[-1]]
    if kind == "weak":
        del question["c"]
    return kind, SOLVERS[kind](**question)


def check_range(answer, least, most):
    """Two decimals are enough, as on the page, and a real mistake is not."""
    right = float(answer)
    assert least <= round(right, 2) <= most and least <= right <= most, (answer, least, most)
    assert most - least <= 2.001 * max(0.0051, 5e-4 * abs(right)), (answer, least, most)


def check_patterns(answer, patterns):
    """The same for a gap, which lists what may be typed."""

    def is_accepted(number):
        return any(fnmatchcase(number, pattern) for pattern in patterns)

    right = float(answer)
    assert is_accepted(f"{right:.2f}") and is_accepted(f"{right:.6f}"), (answer, patterns)
    mistake = max(0.011, 1e-3 * abs(right))
    assert not any(is_accepted(f"{wrong:.2f}") for wrong in (right + mistake, right - mistake, -right)), answer


def check_letters(kind, letters, accepted):
    orders = permutations(letters) if kind == "weak" else [letters]
    assert set(accepted) == {between.join(order) for order in orders for between in ("", " ", ",", ", ")}, letters


def moodle(path):
    groups, titles, instructions = [], set(), set()
    gaps = iter(question.gaps for question in moodle_parser.parse_file(path)["cloze"])
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            # A doubled slash is part of a name.
            titles.add(re.split(r"(?<!/)/(?!/)", question.findtext("category/text"))[2].replace("//", "/"))
            groups.append(set())
            continue
        lines, text = split_instructions(question.findtext("questiontext/text"))
        instructions.add(lines)
        kind, answer = solve(question.findtext("name/text"), re.sub(r"\{.*?\}", "", text))
        assert "<ol>" in question.findtext("generalfeedback/text")
        groups[-1].add(text)
        if question.get("type") == "cloze":
            # This parser takes any braces for a gap, TeX's too. Moodle takes only those that name a type.
            typed = [gap for gap in next(gaps) if gap.sub_type == "SHORTANSWER"]
            for number, gap in zip(answer, typed, strict=True):
                check_patterns(number, [one.answer for one in gap.options if one.score == 100])
            continue
        accepted = [one.findtext("text") for one in question.findall("answer") if one.get("fraction") == "100"]
        if kind == "order":
            assert {float(one.replace(",", ".")) for one in accepted} == {float(answer[0])}, accepted
        else:
            check_letters(kind, answer[0], accepted)
    [title] = titles
    return title, instructions, groups


def qti(path):
    package = zipfile.ZipFile(path)
    files = [file.get("href") for file in ElementTree.fromstring(package.read("imsmanifest.xml")).findall(".//{*}file")]
    quiz, _settings = (ElementTree.fromstring(package.read(name)) for name in files)
    groups, instructions = [], set()
    for group in quiz.findall("{*}assessment/{*}section/{*}section"):
        assert group.findtext(".//{*}selection_number") == "1"
        groups.append(set())
        for item in group.findall("{*}item"):
            lines, text = split_instructions(item.findtext("{*}presentation//{*}mattext"))
            instructions.add(lines)
            kind, answer = solve(item.get("title"), text)
            groups[-1].add(text)
            if accepted := [one.text for one in item.findall(".//{*}varequal")]:
                check_letters(kind, answer[0], accepted)
            else:
                [[least], [most]] = (item.findall(".//{*}" + bound) for bound in ("vargte", "varlte"))
                check_range(answer[-1], float(least.text), float(most.text))
    return quiz.find("{*}assessment").get("title"), instructions, groups


if __name__ == "__main__":
    title, [instructions], groups = (qti if sys.argv[1].endswith(".zip") else moodle)(sys.argv[1])
    print(json.dumps({"title": title, "instructions": instructions, "distinct": [len(group) for group in groups]}))
