# Which behaviour factor each limit state admits. The upper limit at SLV and SLC is derived in topics/behaviour-factor.yaml.
values:
  # Not applicable at SLV and SLC.
  - gives: q_service_limit
    each: state
    title: {en: Highest behaviour factor at this limit state, it: Massimo fattore di comportamento a questo stato limite}
    editions:
      NTC2008:
        table: {by: state, rows: {SLO: 1, SLD: "1.5 if use_class in ['III', 'IV'] else 1"}}
        cites: {NTC2008: "§3.2.3.4, §7.3.7.1"}
        unverified: [NTC2008]
        reading:
          en: "Under NTC 2008 the strength of classes III and IV is checked at SLD with η = 2/3, which is q = 1.5. Displacements take the elastic spectrum."
          it: "Con le NTC 2008 la resistenza delle classi III e IV si verifica a SLD con η = 2/3, cioè q = 1,5. Per gli spostamenti vale lo spettro elastico."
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
    value: stated(declared.limit_states[state].q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: declared_q_vertical
    each: state
    title: {en: Declared vertical behaviour factor, it: Fattore di comportamento verticale dichiarato}
    value: stated(declared.limit_states[state].q_vertical)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  # It tells which of two factors a spectrum follows: the one nearer to it, in ratio.
  - gives: plateau_reduction
    each: state
    title: {en: Elastic plateau over the declared one, it: Rapporto tra il plateau elastico e quello dichiarato}
    decimals: 2
    applies: given(declared.limit_states[state].spectrum) and given(S * TC) and ordinate(tabulated(declared.limit_states[state].spectrum), TC) > 0
    value: ag * S * F0 / ordinate(tabulated(declared.limit_states[state].spectrum), TC)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: q_is_a_heading
    each: state
    title: {en: The q of SLV is printed but not applied, it: Il q dello SLV è riportato ma non applicato}
    value: either(declared_q > q_service_limit and declared_q == either(SLV.declared_q, structure_q) and plateau_reduction < sqrt(declared_q), false)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: declared_q_is_stated
    each: state
    title: {en: The declared q is one that the structure states, it: Il q dichiarato è tra quelli indicati per la struttura}
    value: >-
      given(structure.q_sld) and rounds_to(structure.q_sld, declared_q) if state == 'SLD'
      else given(structure.q) and rounds_to(structure.q, declared_q) or rounds_to(x.direction_q, declared_q) or rounds_to(y.direction_q, declared_q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  # The q that a declared spectrum should follow. Not applicable where it should be the elastic one.
  - gives: reviewed_q
    each: state
    title: {en: Behaviour factor for the review, it: Fattore di comportamento per il confronto}
    symbol: q
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
    first:
      - {when: declared_q == 1 or q_is_a_heading, value: none}
      - when: state in ['SLV', 'SLC'] and either(declared_q, plateau_reduction) > sqrt(q * higher_q)
        value: higher_q
      - {when: exists(q), value: q}
      - when: >-
          edition == 'NTC2008' and state == 'SLD' and not exists(declared_q)
          and either(1 / stated(declared.limit_states[state].eta), plateau_reduction) * eta > sqrt(q_service_limit)
        value: q_service_limit

  # Steel moment frames have 5.0 times the usual overstrength ratio of 1.3 in CD "A", and 4.0 in CD "B".
  - gives: q_highest_usual
    title: {en: Highest behaviour factor of the usual systems, it: Massimo fattore di comportamento delle tipologie usuali}
    first:
      - {when: given(existing), value: 3.0, cites: {CIRC-617-2009: "C8.7.1.2, C8.7.2.4", CIRC-7-2019: "C8.5.5"}, unverified: [CIRC-617-2009]}
      - {value: "4.0 if stated(structure.ductility_class) == 'B' else 6.5", cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}, unverified: [NTC2008]}

  - gives: over_service_limit
    each: state
    title: {en: The declared q is over the limit of a service state, it: Il q dichiarato supera il limite di uno stato di esercizio}
    value: reported_q > q_service_limit
    cites: {NTC2008: "§3.2.3.4", NTC2018: "§7.3.1, Tab. 7.3.I"}

  - gives: over_structure_q
    each: state
    title: {en: The declared q is over the structure's, it: Il q dichiarato supera quello della struttura}
    value: declared_q > reviewed_q and (state == 'SLD' or exists(structure_q)) and not declared_q_is_stated
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: repeats_unlawful_q
    each: state
    title: {en: The declared q repeats an unlawful one, it: Il q dichiarato ne ripete uno non ammesso}
    value: state in ['SLV', 'SLC'] and judged_q_place != state and given(q_standing) and mentions(q_standing, 'over') and declared_q > q_ceiling
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

  # Of the factors stated for SLV and SLC, one is held against the limit, so that one mistake is one finding.
  - gives: judged_q
    title: {en: Behaviour factor held against the limit, it: Fattore di comportamento confrontato con il limite}
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: exists(structure_q), value: "max(max(either(direction_q, structure_q) for direction in directions), either(stated(structure.q), structure_q))"}
      - {when: SLV.declared_q > q_ceiling or SLV.declared_q > SLC.declared_q, value: SLV.declared_q}
      - {value: SLC.reported_q}

  - gives: judged_q_place
    title: {en: Where that factor is stated, it: Dove è indicato tale fattore}
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: judged_q == stated(structure.q), is: structure}
      - value: either(first(direction for direction in directions if direction_q == judged_q), first(state for state in states if state in ['SLV', 'SLC'] and declared_q == judged_q))

  - gives: q_standing
    title: {en: How q stands to its limit, it: Posizione di q rispetto al limite}
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: judged_q > q_ceiling and given(q0_under_axial_force) and structure.axial_ratio > 0.6, is: over_by_axial_force}
      - {when: judged_q > q_ceiling, value: "'over_existing' if held_to_existing_range else 'over'"}
      - {when: not given(structure.system), is: no_system}
      - {when: judged_q <= q_existing + 0.005, is: within_existing}
      - {when: given(existing) and judged_q <= q_limit_rounded, value: "'to_justify' if exists(q_existing) else 'within_new'"}
      - {when: not given(q_limit) and given(q_limit_at_least) and judged_q <= q_limit_at_least + 0.005, is: within_any}
      - {when: judged_q <= q_limit_rounded, is: within}
      - {when: not exists(q_limit), is: no_limit}
      - {when: ductility_class != 'non_dissipative', is: disputed_floor}
      - {value: "'disputed_timber' if edition == 'NTC2008' else 'disputed_KR'"}

  # At the structure's period or, without one, on the plateau at SLD.
  - gives: damage_over_life_safety
    only: NTC2018
    title: {en: Design spectrum at SLD over that at SLV, it: Rapporto tra gli spettri di progetto a SLD e a SLV}
    decimals: 2
    applies: either(higher_q, SLV.q) > 1 and 'SLD' in required_limit_states and not is_geotechnical
    value: ordinate(SLD.horizontal_design, compared_period) / ordinate(either(SLV.design_of_higher_q, SLV.horizontal_design), compared_period)
    cites: {NTC2018: "§7.3.1", CIRC-7-2019: "C7.3.1"}

  - gives: compared_period
    only: NTC2018
    title: {en: Period at which SLD and SLV are compared, it: Periodo al quale si confrontano SLD e SLV}
    unit: s
    decimals: 3
    value: min(either(stated(structure.period_s), SLD.TC), longest_period)
    cites: {CIRC-7-2019: "C7.3.1"}

checks:
  - id: behaviour_factor.implausible
    title: {en: Behaviour factor, it: Fattore di comportamento}
    subject: structure.system
    applies: not given(structure.system) and (any(q > q_highest_usual for state in states) or higher_q > q_highest_usual)
    cites_from: q_highest_usual
    outcomes:
      - status: unknown
        needs: ask(structure.system)
        message:
          en: "q is over {q_highest_usual}, the most that the usual systems admit in a structure like this. Correct it, or give the system so that its limit can be checked."
          it: "q supera {q_highest_usual}, il massimo ammesso per le tipologie usuali in una struttura come questa. Correggerlo, oppure indicare la tipologia per verificarne il limite."

  - id: behaviour_factor.under_one
    title: {en: Behaviour factor, it: Fattore di comportamento}
    subject: structure.q
    applies: stated(structure.q) < 1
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

  - id: behaviour_factor.limit
    title: {en: Upper limit of q, it: Limite superiore di q}
    subject: structure.q
    applies: judged_q_place == 'structure' and judged_q >= 1
    declared: judged_q
    expected: q_lawful_limit
    replaces: ultimate_q
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    cites_from: q_limit
    outcomes: &against_the_limit
      - &over
        when: q_standing == 'over'
        status: fail
        direction: unsafe
        message:
          en: "q = {judged_q}, but this structure admits at most {q_lawful_limit:.2f}, which was adopted."
          it: "q = {judged_q}, ma per questa struttura è ammesso al più {q_lawful_limit:.2f}, che è stato adottato."
      - &over_existing
        when: q_standing == 'over_existing'
        status: fail
        direction: unsafe
        cites: {CIRC-617-2009: "C8.7.1.2, C8.7.2.4", CIRC-7-2019: "C8.5.5"}
        unverified: [CIRC-617-2009]
        message:
          en: "q = {judged_q}, but an existing concrete or steel structure takes at most {q_existing:.2f}, which was adopted. If the ductility available justifies more, state structure.q_justified."
          it: "q = {judged_q}, ma per una costruzione esistente in c.a. o acciaio vale al più {q_existing:.2f}, che è stato adottato. Se la duttilità disponibile giustifica un valore superiore, indicare structure.q_justified."
      - &over_by_axial_force
        when: q_standing == 'over_by_axial_force'
        status: warning
        follows: structure.axial_ratio
        message:
          en: "q = {judged_q} cannot be justified while νk exceeds 0.6."
          it: "q = {judged_q} non è giustificabile finché νk supera 0,6."
      - &within
        when: q_standing == 'within'
        status: pass
        message:
          en: "q = {judged_q} is within the {q_limit:.2f} that a new structure of this kind admits."
          it: "q = {judged_q} non supera {q_limit:.2f}, limite per una struttura nuova di questo tipo."
      - &within_any
        when: q_standing == 'within_any'
        status: pass
        message:
          en: "q = {judged_q} is within the limit, which is at least {q_limit_at_least:.2f} whatever the facts not given."
          it: "q = {judged_q} rispetta il limite, che vale almeno {q_limit_at_least:.2f} quali che siano i dati non indicati."
      - &no_system
        when: q_standing == 'no_system'
        status: pass
        trusted: true
        message:
          en: "q = {judged_q} was taken on trust: its upper limit is checked only when the structural system is given."
          it: "q = {judged_q} è assunto senza verifica: il limite superiore è controllato solo se è indicata la tipologia strutturale."
      - &no_limit
        when: q_standing == 'no_limit'
        status: pass
        trusted: true
        message:
          en: "q = {judged_q} was taken on trust. Its upper limit could not be derived: see the finding on the structural system."
          it: "q = {judged_q} è assunto senza verifica. Il limite superiore non è determinabile: si veda l'esito sulla tipologia strutturale."
      - &within_existing
        when: q_standing == 'within_existing'
        status: warning
        cites: {CIRC-617-2009: "C8.7.1.2, C8.7.2.4", CIRC-7-2019: "C8.5.5"}
        unverified: [CIRC-617-2009]
        message:
          en: "q = {judged_q} is within {q_existing:.2f}, the most that the circular suggests for an existing structure. Check that its materials and regularity justify it."
          it: "q = {judged_q} non supera {q_existing:.2f}, massimo suggerito dalla Circolare per una costruzione esistente. Verificare che materiali e regolarità lo giustifichino."
      - &to_justify
        when: q_standing == 'to_justify'
        status: warning
        direction: unsafe
        cites: {CIRC-617-2009: "C8.7.1.2, C8.7.2.4", CIRC-7-2019: "C8.5.5"}
        unverified: [CIRC-617-2009]
        message:
          en: "q = {judged_q} is within the limit for a new structure, but over the {q_existing:.2f} that the circular suggests for an existing one. Check its justification."
          it: "q = {judged_q} rispetta il limite per una struttura nuova, ma supera {q_existing:.2f}, massimo suggerito dalla Circolare per una costruzione esistente. Verificarne la giustificazione."
      - &within_new
        when: q_standing == 'within_new'
        status: warning
        trusted: true
        message:
          en: "q = {judged_q} is within {q_limit:.2f}, the limit for a new structure. Those for existing ones were not checked."
          it: "q = {judged_q} non supera {q_limit:.2f}, limite per una struttura nuova. Quelli per le costruzioni esistenti non sono stati verificati."
      - &disputed_floor
        when: q_standing == 'disputed_floor'
        status: warning
        direction: unsafe
        message:
          en: "q = {judged_q} is over the {q_limit:.2f} that the factors give. The code can also be read as granting 1.5 to any dissipative structure, so it was kept."
          it: "q = {judged_q} supera {q_limit:.2f}, dato dai coefficienti. Le norme possono però essere lette come se concedessero 1,5 a ogni struttura dissipativa: è stato mantenuto."
      - &disputed_timber
        when: q_standing == 'disputed_timber'
        status: warning
        direction: unsafe
        message:
          en: "q = {judged_q} is over the {q_limit:.2f} of a non-dissipative structure. It was kept, since the rules on timber may allow 1.5, which could not be confirmed."
          it: "q = {judged_q} supera {q_limit:.2f}, valore per le strutture non dissipative. È stato mantenuto perché le regole sul legno potrebbero ammettere 1,5, il che non è stato possibile riscontrare."
      - &disputed_KR
        when: q_standing == 'disputed_KR'
        status: warning
        direction: unsafe
        message:
          en: "q = {judged_q} is over the {q_limit:.2f} that [7.3.2] gives with KR. Whether KR enters it is disputed, so it was kept."
          it: "q = {judged_q} supera {q_limit:.2f}, dato dalla [7.3.2] con KR. Che KR vi rientri è controverso: è stato mantenuto."

  - id: behaviour_factor.direction
    each: direction
    title: {en: Upper limit of q, it: Limite superiore di q}
    subject: structure.q_*
    applies: judged_q_place == direction
    declared: judged_q
    expected: q_lawful_limit
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    cites_from: q_limit
    outcomes: *against_the_limit

  - id: behaviour_factor.damage_governs
    only: NTC2018
    title: {en: Spectra at SLD and SLV, it: Spettri a SLD e a SLV}
    subject: limit_states.SLD.spectra.horizontal_design
    applies: damage_over_life_safety > 1
    cites_from: damage_over_life_safety
    outcomes:
      - status: warning
        message:
          en: "At T = {compared_period:.3f} s the design spectrum at SLD is {damage_over_life_safety:.2f} times that at SLV, so the structure may yield in frequent earthquakes. That is lawful; to avoid it, check strength at SLD too, or take q = {either(SLD.q, 1) * ordinate(SLV.horizontal_elastic, compared_period) / ordinate(SLD.horizontal_elastic, compared_period):.2f} at SLV."
          it: "A T = {compared_period:.3f} s lo spettro di progetto a SLD vale {damage_over_life_safety:.2f} volte quello a SLV: la struttura può plasticizzarsi per sismi frequenti. È ammesso; per evitarlo, verificare la resistenza anche a SLD, oppure adottare q = {either(SLD.q, 1) * ordinate(SLV.horizontal_elastic, compared_period) / ordinate(SLD.horizontal_elastic, compared_period):.2f} a SLV."

  - id: behaviour_factor.damage_state
    title: {en: Behaviour factor at SLD, it: Fattore di comportamento a SLD}
    subject: structure.q_sld
    applies: given(structure.q_sld)
    declared: structure.q_sld
    expected: SLD.q_service_limit
    replaces: damage_q
    cites: {NTC2008: "§3.2.3.4", NTC2018: "§7.3.1, Tab. 7.3.I"}
    outcomes:
      - when: structure.q_sld > damage_q
        status: fail
        direction: unsafe
        message:
          en: "q = {structure.q_sld}, but at SLD {edition} admits at most {SLD.q_service_limit}, which was adopted."
          it: "q = {structure.q_sld}, ma a SLD le {edition} ammettono al più {SLD.q_service_limit}, che è stato adottato."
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
      - when: structure.q_vertical > q_vertical_limit and stated(structure.q_vertical_justified)
        status: warning
        trusted: true
        message:
          en: "q = {structure.q_vertical} is over the code's {q_vertical_limit}. It was adopted because analyses justify it; they were not checked."
          it: "q = {structure.q_vertical} supera il valore di norma, {q_vertical_limit}. È stato adottato perché giustificato da analisi, che non sono state verificate."
      - when: structure.q_vertical > q_vertical_limit
        status: fail
        direction: unsafe
        message:
          en: "q = {structure.q_vertical}, but for the vertical component of this work the code gives {q_vertical_limit}, which was adopted. If analyses justify more, state structure.q_vertical_justified."
          it: "q = {structure.q_vertical}, ma per la componente verticale di quest'opera le norme indicano {q_vertical_limit}, che è stato adottato. Se apposite analisi giustificano un valore superiore, indicare structure.q_vertical_justified."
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
    expected: either(q_service_limit, q_lawful_limit if judged_q_place == state else none, q)
    replaces: reviewed_q
    cites: {NTC2008: "§3.2.3.4, §3.2.3.5", NTC2018: "§3.2.3.5, §7.3.1, Tab. 7.3.I"}
    outcomes:
      - when: q_is_a_heading
        status: pass
        message:
          en: "q = {declared_q} is that of SLV, and the declared spectrum shows that it is not applied at {state}."
          it: "q = {declared_q} è quello dello SLV; lo spettro dichiarato mostra che non è applicato a {state}."
      - when: over_service_limit and state == 'SLO' and SLD.over_service_limit
        status: warning
        follows: declared.limit_states.SLD.q
        message: &service
          en: "Declared q = {declared_q}, but at {state} {edition} admits at most {q_service_limit}."
          it: "Dichiarato q = {declared_q}, ma a {state} le {edition} ammettono al più {q_service_limit}."
      - {when: over_service_limit and stated(structure.q_sld) > q_service_limit, status: warning, follows: structure.q_sld, message: *service}
      - {when: over_service_limit, status: fail, direction: unsafe, message: *service}
      - when: repeats_unlawful_q and judged_q_place == 'structure'
        status: warning
        follows: structure.q
        message: &ultimate
          en: "Declared q = {declared_q}, but this structure admits at most {q_lawful_limit:.2f}."
          it: "Dichiarato q = {declared_q}, ma per questa struttura è ammesso al più {q_lawful_limit:.2f}."
      - {when: repeats_unlawful_q and judged_q_place == 'x', status: warning, follows: structure.q_x, message: *ultimate}
      - {when: repeats_unlawful_q and judged_q_place == 'y', status: warning, follows: structure.q_y, message: *ultimate}
      - {when: repeats_unlawful_q, status: warning, follows: declared.limit_states.SLV.q, message: *ultimate}
      - when: over_structure_q and state == 'SLC' and SLV.over_structure_q
        status: warning
        follows: declared.limit_states.SLV.q
        message: &more
          en: "Declared q = {declared_q}, more than the structure's {reviewed_q}: on the unsafe side."
          it: "Dichiarato q = {declared_q}, maggiore di quello della struttura ({reviewed_q}): a sfavore di sicurezza."
      - {when: over_structure_q, status: fail, direction: unsafe, message: *more}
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
      - when: declared_q < reviewed_q and not declared_q_is_stated
        status: warning
        direction: safe
        message:
          en: "Declared q = {declared_q}, less than the structure's {reviewed_q}: on the safe side."
          it: "Dichiarato q = {declared_q}, minore di quello della struttura ({reviewed_q}): a favore di sicurezza."
      - when: exists(q_service_limit)
        status: pass
        message: {en: "Declared q = {declared_q}, within {q_service_limit}.", it: "Dichiarato q = {declared_q}, non superiore a {q_service_limit}."}
      - when: judged_q_place != state and given(q_limit) and q <= q_limit_rounded
        status: pass
        message:
          en: "Declared q = {declared_q}, within the {q_limit:.2f} that a new structure of this kind admits."
          it: "Dichiarato q = {declared_q}, non superiore al limite di {q_limit:.2f} per una struttura nuova di questo tipo."
      - when: judged_q_place != state and given(structure.system)
        status: pass
        message:
          en: "Declared q = {declared_q}. A limit that admits it could not be derived here: see the finding on q = {judged_q}."
          it: "Dichiarato q = {declared_q}. Qui non è determinabile un limite che lo ammetta: si veda l'esito su q = {judged_q}."
      - when: judged_q_place != state
        status: pass
        message:
          en: "Declared q = {declared_q}. Its upper limit is checked only when the structural system is given."
          it: "Dichiarato q = {declared_q}. Il limite superiore è verificato solo se è indicata la tipologia strutturale."
      - *over
      - *over_existing
      - *over_by_axial_force
      - *within
      - *within_any
      - *no_system
      - *no_limit
      - *within_existing
      - *to_justify
      - *within_new
      - *disputed_floor
      - *disputed_timber
      - *disputed_KR
