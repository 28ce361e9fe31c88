"""What a job finds besides its numbers, and the messages of verdict.proto."""

from dataclasses import dataclass, field

from cisterna.design.verdict import OUTSIDE_SCOPE, Finding, Outcome, Place, Verdict
from cisterna.notices import Notice, Notices
from cisterna.v1 import verdict_pb2 as pb
from cisterna.v1.analysis_pb2 import Result
from cisterna.wording import Wording, plain_values


def place_text(place: Place) -> str:
    """In English whatever the job's language, since programs match on it."""
    return Wording("en").format_field(place.name, "")


@dataclass
class Findings:
    """A kind fills it as it solves; the runner then writes it into the result."""

    say: Wording
    notices: Notices = field(default_factory=Notices)
    verdict: Verdict = field(default_factory=Verdict)

    def write_into(self, result: Result) -> None:
        verdict, warnings = self.verdict, dict(self.notices.warnings)
        # A program that reads only the warnings must not miss what the verdict says.
        warnings |= dict.fromkeys(_summed_up(verdict.failures))
        warnings |= dict.fromkeys(finding.notice for finding in verdict.missing)
        for notices, out in (
            (warnings, result.warnings),
            (self.notices.assumptions, result.assumptions),
        ):
            for notice in notices:
                out.add(code=notice.code, message=self.say(notice), values=plain_values(notice))
        result.verdict.outcome = getattr(pb.Verdict, f"OUTCOME_{verdict.outcome.name}")
        if verdict.outcome is not Outcome.ANALYSIS_ONLY:
            result.verdict.utilisation = verdict.utilisation
            result.verdict.failures.extend(map(self._finding, verdict.failures))
            result.verdict.missing.extend(map(self._finding, verdict.missing))
            result.verdict.outside_scope.extend(map(self.say, OUTSIDE_SCOPE))

    def _finding(self, finding: Finding) -> pb.Verdict.Finding:
        return pb.Verdict.Finding(
            check=finding.check,
            place=place_text(finding.place),
            panel=finding.place.panel,
            message=self.say(finding.notice),
            values=plain_values(finding.notice),
        )


def _summed_up(failures: list[Finding]) -> list[Notice]:
    """The failures of bars and concrete can be hundreds, so one warning stands for them."""
    notices = [finding.notice for finding in failures]
    of_design = [notice for notice in notices if notice.code == "DESIGN_FAILS"]
    summary = [Notice("DESIGN_FAILS", count=len(of_design), worst=n) for n in of_design[:1]]
    return summary + [notice for notice in notices if notice.code != "DESIGN_FAILS"]
