"""What became of each finding."""

from checker.outputs.word.letter.causes import decided
from checker.outputs.wording import remarks
from checker.outputs.wording import resubmission as notes
from checker.outputs.wording.glossary import Glossary
from checker.services.resubmission.matching import (
    is_cured,
    is_only_trusted,
    matter,
    raised,
    recurrence,
    rival_places,
    with_consequences,
)
from checker.services.resubmission.silence import dropped_facts, dropped_rivals, with_facts_of
from checker.services.setup import Setup
from checker.support.json_types import JsonMapping, JsonObject


class Fates:
    """A resolved finding is given as it was; an open one as it is, unless the new submission is silent on it."""

    def __init__(self, old: JsonMapping, new: JsonMapping, setup: Setup, glossary: Glossary) -> None:
        self._old, self._new, self._glossary = old, new, glossary
        self._dropped = dropped_facts(old, new)
        self._restored = with_facts_of(old, new, self._dropped, setup) if self._dropped else new
        self.resolved: list[JsonObject] = []
        self.open: list[JsonObject] = []
        self.new: list[JsonObject] = []
        self._unplaced = raised(new)
        earlier = raised(old)
        # Those that kept their subject first, so that no other takes their place.
        same = {(f["rule"], f["subject"]) for f in self._unplaced}
        gone = [
            f
            for f in sorted(earlier, key=lambda f: (f["rule"], f["subject"]) not in same)
            if not self._goes_on(f)
        ]
        for finding in gone:
            self._resolve(finding)
        self.new = [self._entry(finding) for finding in self._unplaced]

    def _entry(self, finding: JsonMapping, note: str = "", **more: object) -> JsonObject:
        return {**finding, "label": remarks.label(finding, self._glossary), "note": note, **more}

    def _goes_on(self, finding: JsonMapping) -> bool:
        """Lists it as open, if it is."""
        lang, later = self._glossary.lang, recurrence(finding, self._new, self._unplaced)
        is_left_on_trust = later is not None and is_only_trusted(later, self._new)
        if finding["status"] == "fail" and (
            rivals := dropped_rivals(finding["subject"], self._old, self._new)
        ):
            return self._stays_open(finding, later, notes.rivals_dropped(rivals, lang))
        # A contradiction that is gone is resolved, although its value is still taken on trust.
        was_contradicted = bool(rival_places(finding["subject"], self._old))
        if later and self._is_judged(later, finding) and not (was_contradicted and is_left_on_trust):
            if is_cured(finding, later):
                return False
            self._unplaced.remove(later)
            note = (
                notes.set_aside(finding, lang)
                if decided(finding) == "set_aside"
                else notes.progress(finding, later, lang)
            )
            self.open.append(self._entry(later, note))
            return True
        if self._is_hidden(finding):
            return self._stays_open(finding, later, notes.silence(self._unsaid(finding), self._glossary))
        if later and is_left_on_trust:
            # The note of the resolved finding quotes it.
            self._unplaced.remove(later)
        return self._follows_another(finding)

    def _stays_open(self, finding: JsonMapping, later: JsonMapping | None, note: str) -> bool:
        """As it was, since the new submission is silent on it."""
        if later:
            self._unplaced.remove(later)
        self.open.append(self._entry(finding, note, silent=True))
        return True

    def _is_judged(self, later: JsonMapping, earlier: JsonMapping) -> bool:
        """False if a value that was judged is now taken on trust, or waits for a fact."""
        is_trusted = later["subject"] in self._new["coverage"]["unverified"]
        was_trusted = earlier["subject"] in self._old["coverage"]["unverified"]
        is_waiting = later["status"] == "unknown" and "direction" not in later
        if not self._dropped:
            return True
        return (not is_trusted or was_trusted) and (not is_waiting or earlier["status"] == "unknown")

    def _is_hidden(self, finding: JsonMapping) -> bool:
        """Whether it would be raised again but for what the new submission leaves out."""
        if self._restored is None:
            own, trusted = matter(finding, self._old), self._new["coverage"]["unverified"]
            return not any(
                f["status"] == "pass" and f["subject"] not in trusted and matter(f, self._new) == own
                for f in self._new["findings"]
            )
        if not self._dropped or recurrence(finding, self._new) not in (None, *self._unplaced):
            return False
        again = recurrence(finding, self._restored)
        if again is not None and not is_cured(finding, again):
            return is_only_trusted(finding, self._old) or not is_only_trusted(again, self._restored)
        return self._is_unjudged(finding, self._restored)

    def _is_unjudged(self, finding: JsonMapping, restored: JsonMapping) -> bool:
        """Whether its own value was dropped, and would still be wrong under another finding's lead."""
        return finding["subject"] in self._dropped and any(
            f["subject"] == finding["subject"] and f["rule"] == finding["rule"] and f["status"] != "pass"
            for f in restored["findings"]
        )

    def _follows_another(self, finding: JsonMapping) -> bool:
        """A value that is still wrong is open, even if it is now counted under another finding."""
        for later in self._new["findings"]:
            is_same = later["rule"] == finding["rule"] and later["subject"] == finding["subject"]
            if (
                is_same
                and later["status"] != "pass"
                and "consequence_of" in later
                and not is_cured(finding, later)
            ):
                self.open.append(self._entry(later))
                return True
        return False

    def _unsaid(self, finding: JsonMapping) -> list[str]:
        """The dropped facts that it is about or, if there are none, those that describe the work and its site."""
        own = {each["subject"] for each in with_consequences(finding, self._old)}
        about = [path for path in self._dropped if path in own]
        return (
            about
            or [path for path in self._dropped if not path.startswith("declared.")]
            or list(self._dropped)
        )

    def _resolve(self, finding: JsonMapping) -> None:
        """What followed from it and was not brought up to date stays open."""
        lang = self._glossary.lang
        following = {matter(each, self._old) for each in with_consequences(finding, self._old)[1:]}
        left = [f for f in self._unplaced if matter(f, self._new) in following and not is_cured(finding, f)]
        for later in left:
            self._unplaced.remove(later)
            self.open.append(
                self._entry(later, notes.left_over(remarks.label(finding, self._glossary), lang))
            )
        now = next(
            (
                f
                for f in self._new["findings"]
                if (f["rule"], f["subject"]) == (finding["rule"], finding["subject"])
            ),
            None,
        )
        self.resolved.append(self._entry(finding, notes.resolution(finding, now, bool(left), lang)))
