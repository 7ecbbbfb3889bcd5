"""Projects whose results have something of everything to show."""

from tests.outputs.dossier.making import project

REASON = "The down-hole test confirms <b>B</b>."

AQUILA = {
    "date": "2020-01-01",
    "site": {"lat": 42.3498, "lon": 13.3995},
    "work": {"uses": ["dwelling"]},
    "ground": {"surveys": [{"layers": [{"thickness_m": 35, "vs_m_s": 300}]}]},
    "topography": {"shape": "flat"},
}
AQUILA_STATES = {
    "SLD": {"ag": 0.104, "F0": 2.332, "Tc_star": 0.281},
    "SLV": {"ag": 0.261, "F0": 2.364, "Tc_star": 0.347, "SS": 1.33, "CC": 1.489},
}
NO_SITE = {"date": "2020-01-01", "declared": {"VN": 50, "use_class": "II", "limit_states": AQUILA_STATES}}
FOREIGN = project("padula", site={"lat": 42.35, "lon": 13.4})

READ = AQUILA | {
    "declared": {"subsoil": "B", "VN": 50, "limit_states": {"SLV": {"ag": 0.26}}},
    "printed": {"declared.limit_states.SLV.ag": "0,260"},
    "evidence": {
        "declared.subsoil": [{"file": "relazione.pdf", "page": 12, "text": "Categoria: B", "value": "B"}],
        "declared.VN": [{"file": "relazione.pdf", "page": 3, "text": "VN = 5", "value": 5}],
    },
    "reading": {"documents": [{"file": "relazione.pdf", "sha256": "ab" * 32, "pages": 40}]},
}
DECIDED = READ | {
    "filing": {"number": "2025/0417", "designer": "Studio tecnico", "date": "2025-03-12"},
    "decisions": [{"subject": "declared.subsoil", "decision": "set_aside", "reason": REASON}],
}
LAPSED = project(
    "faulty-submission",
    decisions=[{"subject": "declared.subsoil", "decision": "set_aside", "reason": REASON, "concerned": "0"}],
)
