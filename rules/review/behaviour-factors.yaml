# Which behaviour factor each limit state admits. The upper limit at SLV is a topic of its own.
values:
  # Not applicable at SLV and SLC.
  - gives: q_service_limit
    each: state
    title: {en: Highest behaviour factor at this limit state, it: Massimo fattore di comportamento a questo stato limite}
    editions:
      NTC2008: {table: {by: state, rows: {SLO: 1, SLD: 1}}, cites: {NTC2008: "§3.2.3.4"}}
      NTC2018: {table: {by: state, rows: {SLO: 1, SLD: 1.5}}, cites: {NTC2018: "§3.2.3.4, §7.3.1, Tab. 7.3.I"}}

  - gives: height_irregularity_factor
    title: {en: Reduction for irregularity in height, it: Riduzione per irregolarità in altezza}
    symbol: K_R
    value: 0.8
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    unverified: [NTC2008]

  - gives: declared_q
    each: state
    title: {en: Declared behaviour factor, it: Fattore di comportamento dichiarato}
    value: optional(declared.limit_states[state].q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  # The q that a declared spectrum should follow. Not applicable where it should be the elastic one.
  - gives: reviewed_q
    each: state
    title: {en: Behaviour factor for the review, it: Fattore di comportamento per il confronto}
    symbol: q
    applies: state in reducible_states
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
    first:
      - {when: exists(q), value: q}
      - {when: declared_q > q_service_limit, value: q_service_limit}
      - {value: declared_q}

  - gives: q_highest_usual
    title: {en: Highest behaviour factor of the usual systems, it: Massimo fattore di comportamento delle tipologie usuali}
    # Steel moment frames in CD "A", 5.0 times the usual overstrength ratio of 1.3.
    value: 6.5
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}
    unverified: [NTC2008]

checks:
  - id: behaviour_factor.implausible
    title: {en: Behaviour factor, it: Fattore di comportamento}
    subject: structure.system
    applies: not given(structure.system) and any(either(q, declared_q) > q_highest_usual for state in states)
    cites_from: q_highest_usual
    outcomes:
      - status: unknown
        needs: ask(structure.system)
        message:
          en: "q is over {q_highest_usual}, the most that any usual structural system admits. Correct it, or give the system so that its limit can be checked."
          it: "q supera {q_highest_usual}, il massimo ammesso per le tipologie strutturali usuali. Correggerlo, oppure indicare la tipologia per verificarne il limite."

  - id: behaviour_factor.under_one
    title: {en: Behaviour factor, it: Fattore di comportamento}
    subject: structure.q
    applies: optional(structure.q) < 1
    declared: structure.q
    expected: 1
    cites: {NTC2008: "§3.2.3.5, §7.3.1", NTC2018: "§3.2.3.5, §7.3.1"}
    outcomes:
      - when: structure.q == height_irregularity_factor
        status: warning
        direction: safe
        message:
          en: "q = {structure.q} is what q0 = 1 gives with the irregularity factor KR applied. The code provides no q below 1; it errs on the safe side."
          it: "q = {structure.q} è ciò che si ottiene da q0 = 1 applicando il fattore di irregolarità KR. Le norme non prevedono q minore di 1; l'errore è a favore di sicurezza."
      - status: warning
        direction: safe
        message:
          en: "q = {structure.q}: the code provides no q below 1. It errs on the safe side."
          it: "q = {structure.q}: le norme non prevedono q minore di 1. L'errore è a favore di sicurezza."

  - id: behaviour_factor.damage_state
    title: {en: Behaviour factor at SLD, it: Fattore di comportamento a SLD}
    subject: structure.q_sld
    applies: given(structure.q_sld)
    declared: structure.q_sld
    expected: SLD.q_service_limit
    cites: {NTC2008: "§3.2.3.4", NTC2018: "§7.3.1, Tab. 7.3.I"}
    outcomes:
      - when: structure.q_sld > SLD.q_service_limit
        status: fail
        direction: unsafe
        message:
          en: "q = {structure.q_sld}, but at SLD {edition} admits at most {SLD.q_service_limit}."
          it: "q = {structure.q_sld}, ma a SLD le {edition} ammettono al più {SLD.q_service_limit}."
      - when: structure.q_sld < 1
        status: warning
        direction: safe
        message:
          en: "q = {structure.q_sld}: the code provides no q below 1. It errs on the safe side."
          it: "q = {structure.q_sld}: le norme non prevedono q minore di 1. L'errore è a favore di sicurezza."
      - status: pass
        message: {en: "q = {structure.q_sld} is within {SLD.q_service_limit}.", it: "q = {structure.q_sld} non supera {SLD.q_service_limit}."}

  - id: behaviour_factor.vertical
    title: {en: Vertical behaviour factor, it: Fattore di comportamento verticale}
    subject: structure.q_vertical
    applies: given(structure.q_vertical)
    declared: structure.q_vertical
    expected: q_vertical_limit
    cites_from: q_vertical_limit
    outcomes:
      - when: structure.q_vertical > q_vertical_limit
        status: fail
        direction: unsafe
        message:
          en: "q = {structure.q_vertical}, but for the vertical component of this work the code gives {q_vertical_limit}."
          it: "q = {structure.q_vertical}, ma per la componente verticale di quest'opera le norme indicano {q_vertical_limit}."
      - when: structure.q_vertical < 1
        status: warning
        direction: safe
        message:
          en: "q = {structure.q_vertical}: the code provides no q below 1. It errs on the safe side."
          it: "q = {structure.q_vertical}: le norme non prevedono q minore di 1. L'errore è a favore di sicurezza."
      - status: pass
        message: {en: "q = {structure.q_vertical} is within {q_vertical_limit}.", it: "q = {structure.q_vertical} non supera {q_vertical_limit}."}

  - id: review.q
    each: state
    title: {en: Behaviour factor, it: Fattore di comportamento}
    subject: declared.limit_states.*.q
    applies: exists(declared_q)
    declared: declared_q
    expected: either(q, q_service_limit, q_limit)
    replaces: reviewed_q
    cites: {NTC2008: "§3.2.3.4, §3.2.3.5", NTC2018: "§3.2.3.5, §7.3.1, Tab. 7.3.I"}
    outcomes:
      - when: declared_q > q_service_limit
        status: fail
        direction: unsafe
        message:
          en: "Declared q = {declared_q}, but at {state} {edition} admits at most {q_service_limit}."
          it: "Dichiarato q = {declared_q}, ma a {state} le {edition} ammettono al più {q_service_limit}."
      - when: declared_q > q
        status: fail
        direction: unsafe
        message:
          en: "Declared q = {declared_q}, more than the structure's {q}: on the unsafe side."
          it: "Dichiarato q = {declared_q}, maggiore di quello della struttura ({q}): a sfavore di sicurezza."
      - when: not exists(q_service_limit) and known(q_existing) and declared_q <= q_existing + 0.005
        status: warning
        follows: structure.q
        cites: {NTC2008: "§7.3.1", CIRC-7-2019: "C8.5.5"}
        message:
          en: "Declared q = {declared_q}, within the {q_existing:.2f} that the circular suggests at most for an existing structure. Check that its materials and regularity justify it."
          it: "Dichiarato q = {declared_q}, non superiore a {q_existing:.2f}, massimo suggerito dalla Circolare per una costruzione esistente. Verificare che materiali e regolarità lo giustifichino."
      - when: exists(q) and known(q_limit) and declared_q > q_limit_rounded and not exists(q_service_limit)
        status: warning
        follows: structure.q
        message:
          en: "Declared q = {declared_q}, but this structure admits at most {q_limit:.2f}."
          it: "Dichiarato q = {declared_q}, ma per questa struttura è ammesso al più {q_limit:.2f}."
      - when: state == 'SLC' and not exists(q) and declared_q > q_limit_rounded and declared_q == SLV.declared_q
        status: warning
        follows: declared.limit_states.SLV.q
        message:
          en: "Declared q = {declared_q}, but this structure admits at most {q_limit:.2f}."
          it: "Dichiarato q = {declared_q}, ma per questa struttura è ammesso al più {q_limit:.2f}."
      - when: not exists(q_service_limit) and not exists(q) and declared_q > q_limit_rounded
        status: fail
        direction: unsafe
        cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
        message:
          en: "Declared q = {declared_q}, but this structure admits at most {q_limit:.2f}."
          it: "Dichiarato q = {declared_q}, ma per questa struttura è ammesso al più {q_limit:.2f}."
      - when: declared_q == height_irregularity_factor
        status: warning
        direction: safe
        follows: structure.q
        message:
          en: "q = {declared_q} is what q0 = 1 gives with the irregularity factor KR applied. The code provides no q below 1; it errs on the safe side."
          it: "q = {declared_q} è ciò che si ottiene da q0 = 1 applicando il fattore di irregolarità KR. Le norme non prevedono q minore di 1; l'errore è a favore di sicurezza."
      - when: declared_q < 1
        status: warning
        direction: safe
        follows: structure.q
        message:
          en: "q = {declared_q}: the code provides no q below 1. It errs on the safe side."
          it: "q = {declared_q}: le norme non prevedono q minore di 1. L'errore è a favore di sicurezza."
      - when: declared_q < q
        status: warning
        direction: safe
        message:
          en: "Declared q = {declared_q}, less than the structure's {q}: on the safe side."
          it: "Dichiarato q = {declared_q}, minore di quello della struttura ({q}): a favore di sicurezza."
      - when: exists(q_service_limit)
        status: pass
        message: {en: "Declared q = {declared_q}, within {q_service_limit}.", it: "Dichiarato q = {declared_q}, non superiore a {q_service_limit}."}
      - when: known(q_limit)
        status: pass
        message:
          en: "Declared q = {declared_q}, within the {q_limit:.2f} that a new structure of this kind admits."
          it: "Dichiarato q = {declared_q}, non superiore al limite di {q_limit:.2f} per una struttura nuova di questo tipo."
      - when: given(structure.system)
        status: pass
        message:
          en: "Declared q = {declared_q}. Its upper limit could not be derived: see the finding on the structure."
          it: "Dichiarato q = {declared_q}. Il limite superiore non è determinabile: si veda l'esito sulla struttura."
      - status: pass
        message:
          en: "Declared q = {declared_q}. Its upper limit is checked only when the structural system is given."
          it: "Dichiarato q = {declared_q}. Il limite superiore è verificato solo se è indicata la tipologia strutturale."
