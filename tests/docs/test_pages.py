"""Follows each page as a reader would: saves its files, runs its commands and compares what it says they print."""

import glob
import re
import shutil
from functools import cache

import click
import numpy as np
import pytest

import checker
from checker.cli import COMMANDS, common, main, ntc
from tests.docs.pages import FENCED, PAGES, ROOT, blocks_of, commands_in
from tests.projects import example
from tools.manual import language_of

NOT_RUN = (["serve"], ["test"], ["zones", "update"])
"""The first never returns, `python bootstrap.py test` is this suite, and the last would use the network."""
LOCALES = {"en": "C", "it": "it_IT"}

pages = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copy(ROOT / "examples" / "verona.json", tmp_path / "project.json")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(common, "_asked", None)
    for name, value in {"LC_ALL": "C", "COLUMNS": "300", "NTC_DEBUG": "1"}.items():
        monkeypatch.setenv(name, value)
    for name in ("NTC_ZONES", "NTC_RULES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(click.Context, "formatter_class", click.HelpFormatter)
    # A command words its help when imported, which must not happen after a page has asked for Italian.
    for name in COMMANDS:
        ntc.get_command(click.Context(ntc), name)
    return tmp_path


@cache
def accelerograms():
    """What the pages suppose that the reader has: noise fitted to the spectrum of `project.json`."""
    target = np.array(checker.check(example("verona")).limit_states["SLV"]["spectra"]["horizontal_elastic"])
    dt, count, periods = 0.01, 2048, np.geomspace(0.05, 4, 40)
    at_frequencies = 1 / np.maximum(np.fft.rfftfreq(count, dt), 1e-3)
    files = {}
    for seed in range(7):
        samples = np.random.default_rng(seed).normal(size=count) * np.hanning(count)
        for _ in range(4):
            ratio = np.interp(periods, *target.T) / checker.response_spectrum(samples, dt, periods)
            samples = np.fft.irfft(np.fft.rfft(samples) * np.interp(at_frequencies, periods, ratio))
        header = {
            "EVENT_NAME": f"INVENTED_{seed}",
            "MAGNITUDE_W": 6,
            "EPICENTRAL_DISTANCE_KM": 12,
            "SAMPLING_INTERVAL_S": dt,
            "NDATA": count,
            "STREAM": "HNE",
            "UNITS": "cm/s^2",
            "DATA_TYPE": "ACCELERATION",
        }
        lines = [*(f"{key}: {value}" for key, value in header.items()), *(f"{981 * a:.5f}" for a in samples)]
        files |= {f"{name}/{seed}.ASC": "\n".join(lines) for name in ("set", "downloads")}
    return files


def save(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, "utf-8")


def is_run(arguments):
    return not any(arguments[: len(words)] == words for words in NOT_RUN)


def run(arguments, folder, capsys):
    arguments, redirected = (arguments[:-2], arguments[-1]) if ">" in arguments else (arguments, None)
    expanded = [name for word in arguments for name in ("*" in word and sorted(glob.glob(word))) or [word]]
    with pytest.raises(SystemExit) as ended:
        main(expanded)
    printed = capsys.readouterr()
    if redirected:
        (folder / redirected).write_text(printed.out, "utf-8")
    return ended.value.code, printed.out + printed.err


def follow(page, folder, capsys):
    """Gives the number of commands and snippets run."""
    printed, names, count = "", {}, 0
    for block in blocks_of(page):
        if block.file:
            save(folder / block.file, block.text)
        elif block.language == "python":
            exec(compile(block.text, page.name, "exec"), names)
            printed, count = capsys.readouterr().out, count + 1
        elif block.language == "output":
            for line in block.text.splitlines():
                assert " ".join(line.split()) in " ".join(printed.split())
        else:
            for arguments, statuses in commands_in(block):
                if arguments[0] == "records" and not (folder / "set").exists():
                    for name, text in accelerograms().items():
                        save(folder / name, text)
                if is_run(arguments):
                    status, printed = run(arguments, folder, capsys)
                    assert status in statuses, f"ntc {' '.join(arguments)}\n{printed}"
                    count += 1
    return count


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if any(b.language == "python" or any(commands_in(b)) for b in blocks_of(p))],
    ids=lambda page: page.name,
)
def test_a_page_does_what_it_says(page, folder, capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", LOCALES[language_of(page.name)])
    has_none_to_run = not any(is_run(a) for block in blocks_of(page) for a, _ in commands_in(block))
    assert follow(page, folder, capsys) or has_none_to_run


def test_the_zone_table_is_never_downloaded(folder, capsys, monkeypatch):
    monkeypatch.setattr(f"{__name__}.main", pytest.fail)
    save(folder / "page.md", "```sh\nntc zones update\n```")
    assert follow(folder / "page.md", folder, capsys) == 0


@pytest.mark.parametrize(
    "text",
    [
        "```sh\nntc check examples/faulty-submission.json  # exit 0\n```",
        "```sh\nntc check absent.json\n```",
        "```sh\nntc check examples/verona.json\n```\n```output\nNOT COMPLIANT\n```",
    ],
)
def test_a_false_claim_is_noticed(text, folder, capsys):
    (folder / "page.md").write_text(text, "utf-8")
    with pytest.raises(AssertionError):
        follow(folder / "page.md", folder, capsys)


@pages
def test_commands_that_are_only_mentioned_exist_with_their_options(page):
    prose = FENCED.sub("", page.read_text("utf-8"))
    mentioned = [words.split() for words in re.findall(r"`ntc ([a-z][^`]*)`", prose)]
    mentioned += [
        words
        for block in blocks_of(page)
        for words, _ in commands_in(block)
        if not is_run(words) and words != ["test"]
    ]
    for words in mentioned:
        command, rest = ntc, list(words)
        while isinstance(command, click.Group) and rest:
            command = command.get_command(click.Context(command), rest.pop(0))
        assert command, words
        known = {"--help", *(name for parameter in command.params for name in parameter.opts)}
        assert {word for word in rest if word.startswith("--")} <= known, words
