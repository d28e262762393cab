"""Results as JUnit XML, which CI servers display."""

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from rectoverso.regression.reports import headline, text_of
from rectoverso.regression.results import Result
from rectoverso.resources import GENERAL

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def junit_of(results: Sequence[Result]) -> bytes:
    """Write a test suite for each file. A known failure counts as skipped."""
    by_file: dict[str, list[Result]] = {}
    for result in results:
        by_file.setdefault(result.file, []).append(result)
    root = ElementTree.Element("testsuites", _counts("rectoverso", results))
    for file, own in by_file.items():
        suite = ElementTree.SubElement(root, "testsuite", _counts(file, own))
        for result in own:
            domain = "" if result.domain == GENERAL else f" {result.domain}"
            name = f"{result.line} {result.language}{domain}: {result.source}"
            place = {"classname": file, "name": name, "file": file, "line": str(result.line)}
            case = ElementTree.SubElement(suite, "testcase", place)
            if result.is_regression:
                details = {"message": headline(result), "type": result.failures[0].stage.value}
                ElementTree.SubElement(case, "failure", details).text = text_of(result)
            elif result.failures:
                ElementTree.SubElement(case, "skipped", message=result.known)
            elif shown := text_of(result):
                ElementTree.SubElement(case, "system-out").text = shown
    ElementTree.indent(root)
    text = _NOT_IN_XML.sub("\ufffd", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()


def _counts(name: str, results: Sequence[Result]) -> dict[str, str]:
    statuses = [result.status for result in results]
    return {
        "name": name,
        "tests": str(len(results)),
        "failures": str(statuses.count("failed")),
        "errors": "0",
        "skipped": str(statuses.count("known")),
    }
