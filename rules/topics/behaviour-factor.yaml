# §7.3.1 and §7.9.2.1: the upper limit of q at SLV and SLC. Stated values are judged in review/behaviour-factors.yaml.
topic: {id: behaviour_factor, title: {en: Behaviour factor, it: Fattore di comportamento}, raised_by: [structure.system, structure.ductility_class]}

facts:
  structure.system:
    type: choice
    title: {en: Structural system, it: Tipologia strutturale}
    question: {en: "What is the structural system?", it: "Qual è la tipologia strutturale?"}
    choices:
      concrete_frame: {en: "Concrete frame, or frame-equivalent dual system", it: "Telaio in c.a., o mista equivalente a telai"}
      concrete_coupled_walls: {en: "Coupled concrete walls, or wall-equivalent dual system", it: "Pareti accoppiate in c.a., o mista equivalente a pareti"}
      concrete_uncoupled_walls: {en: Uncoupled concrete walls, it: Pareti non accoppiate in c.a.}
      concrete_torsionally_flexible: {en: Torsionally flexible concrete structure, it: Struttura in c.a. deformabile torsionalmente}
      concrete_inverted_pendulum: {en: Concrete inverted pendulum, it: Pendolo inverso in c.a.}
      concrete_framed_pendulum: {en: Single-storey framed inverted pendulum, it: Pendolo inverso intelaiato monopiano}
      precast_panels: {en: Precast panels, it: Prefabbricata a pannelli}
      precast_cells: {en: Precast monolithic cells, it: Prefabbricata monolitica a cella}
      precast_columns: {en: Precast fixed-base columns with pinned floors, it: Prefabbricata a pilastri incastrati e orizzontamenti incernierati}
      steel_frame: {en: Steel or composite moment frame, it: Telaio in acciaio o composto}
      steel_eccentric_bracing: {en: Eccentric bracing, it: Controventi eccentrici}
      steel_diagonal_bracing: {en: Concentric bracing with tension diagonals, it: Controventi concentrici a diagonale tesa attiva}
      steel_v_bracing: {en: Concentric V bracing, it: Controventi concentrici a V}
      steel_inverted_pendulum: {en: Steel cantilever or inverted pendulum, it: Mensola o pendolo inverso in acciaio}
      steel_braced_frame: {en: Moment frame with concentric bracing, it: Telaio con controventi concentrici}
      steel_infilled_frame: {en: Steel frame with masonry infill, it: Telaio in acciaio con tamponature in muratura}
      timber_glued_diaphragms: {en: "Light timber frame with glued diaphragms, or redundant nailed truss", it: "Telaio leggero in legno con diaframmi incollati, o reticolare iperstatica chiodata"}
      timber_portal: {en: Redundant timber portal, it: Portale iperstatico in legno}
      timber_nailed_diaphragms: {en: Light timber frame with nailed diaphragms, it: Telaio leggero in legno con diaframmi chiodati}
      timber_cross_laminated: {en: "Cross-laminated panels, or dowelled truss", it: "Pannelli a strati incrociati, o reticolare con spinotti", also: [CLT, XLAM]}
      timber_mixed: {en: Timber frame with non-bearing infill, it: Intelaiatura in legno con tamponature non portanti}
      timber_other: {en: Statically determinate or other timber structure, it: Struttura in legno isostatica o di altro tipo}
      masonry_plain: {en: Plain masonry, it: Muratura ordinaria}
      masonry_reinforced: {en: Reinforced masonry, it: Muratura armata}
      masonry_reinforced_capacity: {en: Reinforced masonry with capacity design, it: Muratura armata con progettazione in capacità}
      masonry_confined: {en: Confined masonry, it: Muratura confinata}
      masonry_confined_capacity: {en: Confined masonry with capacity design, it: Muratura confinata con progettazione in capacità}
      bridge_concrete_piers: {en: Vertical concrete piers, it: Pile verticali in c.a.}
      bridge_concrete_inclined: {en: Inclined concrete supports, it: Sostegni inclinati in c.a.}
      bridge_steel_piers: {en: Vertical steel piers, it: Pile verticali in acciaio}
      bridge_steel_inclined: {en: Inclined steel supports, it: Sostegni inclinati in acciaio}
      bridge_steel_concentric: {en: Steel piers with concentric bracing, it: Pile in acciaio con controventi concentrici}
      bridge_steel_eccentric: {en: Steel piers with eccentric bracing, it: Pile in acciaio con controventi eccentrici}
      bridge_abutments: {en: Abutments, it: Spalle}
      bridge_abutments_with_ground: {en: Abutments that move with the ground, it: Spalle che si muovono col terreno}
  structure.ductility_class:
    type: choice
    title: {en: Ductility class, it: Classe di duttilità}
    question: {en: "Is the structure designed in ductility class A or B, or as non-dissipative?", it: "La struttura è progettata in classe di duttilità A o B, oppure come non dissipativa?"}
    choices:
      A: {en: CD "A", it: CD "A", also: [alta, high]}
      B: {en: CD "B", it: CD "B", also: [media, bassa]}
      non_dissipative: {en: non-dissipative, it: non dissipativa, also: [ND]}
  structure.regular_in_height:
    type: boolean
    title: {en: Regular in height, it: Regolare in altezza}
    question: {en: "Is the structure regular in height?", it: "La struttura è regolare in altezza?"}
  structure.regular_in_plan:
    type: boolean
    title: {en: Regular in plan, it: Regolare in pianta}
    question: {en: "Is the structure regular in plan?", it: "La struttura è regolare in pianta?"}
  structure.storeys:
    type: number
    min: 1
    max: 200
    choices: {several: {en: more than one, it: più di uno}}
    title: {en: Number of storeys, it: Numero di piani}
    question: {en: "How many storeys does the structure have?", it: "Quanti piani ha la struttura?"}
  structure.bays:
    type: number
    min: 1
    max: 200
    choices: {several: {en: more than one, it: più di una}}
    title: {en: Number of bays, it: Numero di campate}
    question: {en: "How many bays do the frames have?", it: "Quante campate hanno i telai?"}
  structure.two_walls_only:
    type: boolean
    title: {en: Only two walls in each direction, it: Solo due pareti per direzione}
    question: {en: "Are there only two uncoupled walls in each horizontal direction?", it: "Vi sono solo due pareti non accoppiate per direzione orizzontale?"}
  structure.class_b_only:
    type: boolean
    title: {en: Wide flat beams or large lightly reinforced walls, it: Travi a spessore o pareti estese debolmente armate}
    question: {en: "Do wide flat beams or large lightly reinforced walls resist the earthquake?", it: "L'azione sismica è affidata anche a travi a spessore o a pareti estese debolmente armate?"}
  structure.alpha_ratio:
    type: number
    symbol: α_u/α_1
    min: 1
    max: 10
    title: {en: αu/α1 from a nonlinear analysis, it: αu/α1 da analisi non lineare}
    question: {en: "What αu/α1 does the nonlinear analysis give?", it: "Quale rapporto αu/α1 risulta dall'analisi non lineare?"}
  structure.wall_aspect_ratio:
    type: number
    symbol: α_0
    above: 0
    max: 100
    choices: {no_walls: {en: no walls, it: nessuna parete}}
    title: {en: Prevailing height to length ratio of the walls, it: Rapporto prevalente tra altezza e lunghezza delle pareti}
    question: {en: "What is the prevailing ratio of total height to length of the walls?", it: "Qual è il rapporto prevalente tra altezza totale e lunghezza delle pareti?"}
  structure.shear_span_ratio:
    type: number
    symbol: L/H
    above: 0
    max: 100
    title: {en: Shear span ratio L/H of the piers, it: Rapporto di taglio L/H delle pile}
    question: {en: "What is the shear span ratio L/H of the piers?", it: "Qual è il rapporto di taglio L/H delle pile?"}
  structure.axial_ratio:
    type: number
    symbol: ν_k
    min: 0
    max: 1
    title: {en: Normalised axial force in the piers, it: Compressione normalizzata delle pile}
    question: {en: "What is the highest normalised axial force νk in the piers?", it: "Qual è la massima compressione normalizzata νk delle pile?"}
  structure.regularity_ratio:
    type: number
    symbol: r
    min: 1
    max: 100
    title: {en: Regularity ratio rmax/rmin of the piers, it: Rapporto di regolarità rmax/rmin delle pile}
    question: {en: "What is the regularity ratio rmax/rmin of the piers?", it: "Qual è il rapporto di regolarità rmax/rmin delle pile?"}
  structure.irregular_geometry:
    type: boolean
    title: {en: "Irregular bridge geometry (skew over 45°, tight curve)", it: "Ponte a geometria irregolare (obliquità oltre 45°, curva stretta)"}
    question: {en: "Is the bridge's geometry irregular, as with a skew over 45° or a tight curve?", it: "Il ponte ha geometria irregolare, ad esempio obliquità oltre 45° o raggio di curvatura molto ridotto?"}
  structure.ductility_verified: {type: boolean, title: {en: Ductility demand verified by nonlinear analysis, it: Richieste di duttilità verificate con analisi non lineare}}
  structure.q_justified: {type: boolean, title: {en: "The ductility available justifies q over 3 in an existing structure", it: La duttilità disponibile giustifica q maggiore di 3 in una costruzione esistente}}

values:
  - {gives: system, in: topic, asks: false, choices_of: structure.system, title: {en: Structural system, it: Tipologia strutturale}, value: structure.system, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}, unverified: [NTC2008]}
  - {gives: is_masonry, title: {en: Masonry, it: Muratura}, value: "mentions(system, 'masonry_')", cites: {NTC2008: "§7.8", NTC2018: "§7.8"}}
  - {gives: is_bridge_system, title: {en: Bridge piers or abutments, it: Pile o spalle da ponte}, value: "mentions(system, 'bridge_')", cites: {NTC2008: "§7.9", NTC2018: "§7.9"}}

  # Masonry has one value for both classes.
  - gives: ductility_class
    title: {en: Ductility class, it: Classe di duttilità}
    value: either(stated(structure.ductility_class), 'B') if is_masonry or system == 'bridge_abutments_with_ground' else structure.ductility_class
    cites: {NTC2008: "§7.2.1", NTC2018: "§7.2.2"}
    unverified: [NTC2008]

  - gives: system_is_encoded
    title: {en: The edition's values are encoded, it: I valori dell'edizione sono codificati}
    editions:
      NTC2018: {value: true, cites: {NTC2018: "§7.3.1, Tab. 7.3.II"}}
      NTC2008:
        value: not (is_bridge_system or mentions(system, 'timber_') or mentions(system, 'precast_') or mentions(system, 'confined') or system == 'concrete_framed_pendulum')
        cites: {NTC2008: "§7.3.1"}
        unverified: [NTC2008]

  - gives: masonry_alpha
    title: {en: Usual αu/α1 of masonry, it: αu/α1 convenzionale della muratura}
    symbol: "α_conv"
    editions:
      NTC2018:
        cites: {NTC2018: "§7.8.1.3"}
        table: {by: system, rows: {masonry_plain: 1.7, masonry_reinforced: 1.5, masonry_reinforced_capacity: 1.3, masonry_confined: 1.6, masonry_confined_capacity: 1.3}}
      NTC2008:
        cites: {NTC2008: "§7.8.1.3"}
        unverified: [NTC2008]
        table: {by: system, rows: {masonry_plain: 1.4 if structure.storeys == 1 else 1.8, masonry_reinforced: 1.3 if structure.storeys == 1 else 1.5, masonry_reinforced_capacity: 1.3}}

  - gives: usual_alpha
    title: {en: Usual αu/α1, it: αu/α1 convenzionale}
    symbol: "α_conv"
    cites: {NTC2008: "§7.4.3.2, §7.5.2.2", NTC2018: "§7.4.3.2, §7.5.2.2"}
    unverified: [NTC2008]
    table:
      by: system
      rows:
        concrete_frame: 1.1 if structure.storeys == 1 else 1.2 if structure.bays == 1 else 1.3
        concrete_coupled_walls: 1.2
        concrete_uncoupled_walls: 1.0 if structure.two_walls_only else 1.1
        steel_frame: 1.1 if structure.storeys == 1 else 1.2 if structure.bays == 1 else 1.3
        steel_eccentric_bracing: none if structure.storeys == 1 else 1.2
        steel_inverted_pendulum: 1.0

  - gives: alpha
    title: {en: Overstrength ratio, it: Rapporto di sovraresistenza}
    symbol: α_u/α_1
    decimals: 2
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: is_masonry and given(structure.alpha_ratio), value: "min(structure.alpha_ratio, 2.5)", cites: {NTC2008: "§7.8.1.3", NTC2018: "§7.8.1.3"}, unverified: [NTC2008]}
      - {when: "given(structure.alpha_ratio) or given(exists(usual_alpha)) and not is_masonry and not exists(usual_alpha)", value: structure.alpha_ratio}
      - {when: structure.regular_in_plan, value: "either(usual_alpha, masonry_alpha)"}
      - {value: "(1.0 + either(usual_alpha, masonry_alpha)) / 2"}

  - gives: pier_lambda
    title: {en: Factor for squat piers, it: Fattore per pile tozze}
    symbol: λ
    decimals: 3
    only: NTC2018
    applies: structure.shear_span_ratio >= 1
    value: min(sqrt(structure.shear_span_ratio / 3), 1)
    cites: {NTC2018: "§7.9.2.1"}

  - gives: q0_class_a
    title: {en: q0 in CD "A", it: q0 in CD "A"}
    symbol: "q_0,A"
    decimals: 2
    cites: {NTC2008: "§7.4.3.2, §7.5.2.2", NTC2018: "§7.3.1, Tab. 7.3.II"}
    unverified: [NTC2008]
    table:
      by: system
      rows:
        concrete_frame: 4.5 * alpha
        concrete_coupled_walls: 4.5 * alpha
        concrete_uncoupled_walls: 4.0 * alpha
        concrete_torsionally_flexible: 3.0
        concrete_inverted_pendulum: 2.0
        concrete_framed_pendulum: 3.5
        precast_panels: 4.0 * alpha
        precast_cells: 3.0
        precast_columns: 3.5
        steel_frame: 5.0 * alpha
        steel_eccentric_bracing: 5.0 * alpha
        steel_diagonal_bracing: 4.0
        steel_v_bracing: 2.5
        steel_inverted_pendulum: 2.0 * alpha
        steel_braced_frame: 4.0 * alpha
        steel_infilled_frame: 2.0
        timber_glued_diaphragms: 3.0
        timber_portal: 4.0
        timber_nailed_diaphragms: 5.0
        bridge_concrete_piers: 3.5 * pier_lambda
        bridge_concrete_inclined: 2.1 * pier_lambda
        bridge_steel_piers: 3.5
        bridge_steel_inclined: 2.0
        bridge_steel_concentric: 2.5
        bridge_steel_eccentric: 3.5
        bridge_abutments: 1.5
        bridge_abutments_with_ground: 1.0

  - gives: q0_class_b
    title: {en: q0 in CD "B", it: q0 in CD "B"}
    symbol: "q_0,B"
    decimals: 2
    cites: {NTC2008: "§7.4.3.2, §7.5.2.2", NTC2018: "§7.3.1, Tab. 7.3.II"}
    unverified: [NTC2008]
    table:
      by: system
      rows:
        concrete_frame: 3.0 * alpha
        concrete_coupled_walls: 3.0 * alpha
        concrete_uncoupled_walls: 3.0
        concrete_torsionally_flexible: 2.0
        concrete_inverted_pendulum: 1.5
        concrete_framed_pendulum: 2.5
        precast_panels: 3.0
        precast_cells: 2.0
        precast_columns: 2.5
        steel_frame: 4.0
        steel_eccentric_bracing: 4.0
        steel_diagonal_bracing: 4.0
        steel_v_bracing: 2.0
        steel_inverted_pendulum: 2.0
        steel_braced_frame: 4.0
        steel_infilled_frame: 2.0
        timber_glued_diaphragms: 2.0
        timber_portal: 2.5
        timber_nailed_diaphragms: 3.0
        timber_cross_laminated: 2.5
        timber_other: 1.5
        bridge_concrete_piers: 1.5
        bridge_concrete_inclined: 1.2
        bridge_steel_piers: 1.5
        bridge_steel_inclined: 1.2
        bridge_steel_concentric: 1.5
        bridge_abutments: 1.5
        bridge_abutments_with_ground: 1.0

  - gives: q0_masonry
    title: {en: q0 of masonry, it: q0 della muratura}
    symbol: "q_0"
    decimals: 2
    editions:
      NTC2018:
        cites: {NTC2018: "§7.3.1, Tab. 7.3.II"}
        table: {by: system, rows: {masonry_plain: 1.75 * alpha, masonry_reinforced: 2.5 * alpha, masonry_reinforced_capacity: 3.0 * alpha, masonry_confined: 2.0 * alpha, masonry_confined_capacity: 3.0 * alpha}}
      NTC2008:
        cites: {NTC2008: "§7.8.1.3"}
        unverified: [NTC2008]
        table: {by: system, rows: {masonry_plain: 2.0 * alpha, masonry_reinforced: 2.5 * alpha, masonry_reinforced_capacity: 3.0 * alpha}}

  - gives: limited_to_class_b
    title: {en: Limited to CD "B", it: Ammessa solo in CD "B"}
    value: structure.class_b_only if mentions(system, 'concrete_') and not is_bridge_system else (mentions(system, 'precast_') or mentions(system, 'concrete_')) and stated(structure.class_b_only)
    cites: {NTC2008: "§7.4.3.2", NTC2018: "§7.4.3.2"}
    unverified: [NTC2008]

  - gives: q0
    in: topic
    asks: false
    title: {en: Basic value, it: Valore di base}
    symbol: q_0
    decimals: 2
    applies: system_is_encoded and ductility_class != 'non_dissipative'
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}
    unverified: [NTC2008]
    first:
      - {when: is_masonry, value: q0_masonry}
      - {when: is_bridge_system and stated(structure.period_s) <= 0.03, value: 1.0, cites: {NTC2018: "§7.9.2.1"}}
      - {when: ductility_class == 'A', value: none if limited_to_class_b else q0_class_a}
      - {when: system == 'timber_mixed', value: 2.5, cites: {NTC2018: "§7.3.1, Tab. 7.3.II"}, unverified: [NTC2018]}
      - {value: q0_class_b}

  - gives: kw
    in: topic
    asks: false
    title: {en: Factor for squat walls, it: Fattore per pareti tozze}
    symbol: k_w
    decimals: 2
    applies: system in ['concrete_coupled_walls', 'concrete_uncoupled_walls', 'concrete_torsionally_flexible'] and ductility_class != 'non_dissipative'
    value: 1 if structure.wall_aspect_ratio == 'no_walls' else clamp((1 + structure.wall_aspect_ratio) / 3, 0.5, 1)
    cites: {NTC2008: "§7.4.3.2", NTC2018: "§7.3.1"}
    unverified: [NTC2008]

  - gives: KR
    in: topic
    asks: false
    title: {en: Regularity factor, it: Fattore di regolarità}
    symbol: K_R
    decimals: 2
    applies: system_is_encoded and ductility_class != 'non_dissipative' and not mentions(system, 'abutments')
    first:
      - {when: is_bridge_system, value: "min(2 / structure.regularity_ratio, 1)", cites: {NTC2008: "§7.9", NTC2018: "§7.9.2.1, [7.9.2]"}}
      - {value: 1 if structure.regular_in_height else height_irregularity_factor, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}, unverified: [NTC2008]}

  - gives: q0_under_axial_force
    in: topic
    asks: false
    title: {en: Basic value reduced for axial force, it: Valore di base ridotto per la compressione}
    symbol: q_0(νk)
    decimals: 2
    only: NTC2018
    applies: mentions(system, 'bridge_concrete') and exists(q0) and structure.axial_ratio > 0.3
    value: q0 - (min(structure.axial_ratio, 0.6) / 0.3 - 1) * (q0 - 1)
    cites: {NTC2018: "§7.9.2.1, [7.9.1]"}

  - gives: q_dissipative
    title: {en: Limit for a dissipative structure, it: Limite per struttura dissipativa}
    symbol: "q_lim"
    decimals: 2
    value: max(either(q0_under_axial_force, q0) * either(kw, 1) * either(KR, 1), 1)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, [7.3.1]"}
    unverified: [NTC2008]

  - gives: q_non_dissipative
    title: {en: Limit for a non-dissipative structure, it: Limite per struttura non dissipativa}
    symbol: q_ND
    decimals: 2
    editions:
      NTC2008: {value: 1, cites: {NTC2008: "§7.3.1"}}
      NTC2018:
        cites: {NTC2018: "§7.3.1, [7.3.2]"}
        first:
          - {when: is_bridge_system, value: 1, cites: {NTC2018: "§7.9.2.1"}}
          # Nothing need be asked if even the worst answers reach the cap.
          - {when: "2 / 3 * suppose(q_dissipative, ductility_class='B', alpha=1, KR=height_irregularity_factor) >= 1.5", value: 1.5}
          - value: clamp(2 / 3 * suppose(q_dissipative, ductility_class='B'), 1, 1.5)
            reading:
              en: "In [7.3.2] the q of CD \"B\" includes αu/α1, kw and KR. Whether it includes KR is disputed, so a q that leaves KR out only warns."
              it: "Nella [7.3.2] il q della CD \"B\" comprende αu/α1, kw e KR. Che comprenda KR è controverso: un q che lo trascura dà solo un'avvertenza."

  - gives: q_limit
    in: topic
    asks: false
    title: {en: Upper limit at SLV and SLC, it: Limite superiore a SLV e SLC}
    symbol: q_lim
    decimals: 2
    first:
      - {when: ductility_class == 'non_dissipative', value: q_non_dissipative, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, [7.3.2]"}}
      - when: is_bridge_system and structure.irregular_geometry and not stated(structure.ductility_verified)
        value: min(q_dissipative, 1.5)
        cites: {NTC2008: "§7.9", NTC2018: "§7.9.2.1"}
      - {value: q_dissipative, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, [7.3.1]"}, unverified: [NTC2008]}

  - {gives: q_limit_rounded, title: {en: Upper limit allowing for rounding to two decimals, it: Limite superiore con l'arrotondamento a due decimali}, decimals: 3, value: q_limit + 0.005, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}}

  # The most that the circular suggests: stone or solid brick, and the top of the range for concrete and steel.
  - gives: q_existing
    title: {en: Highest value suggested for an existing structure, it: Massimo valore suggerito per una costruzione esistente}
    decimals: 2
    applies: given(existing) and not is_bridge_system
    first:
      - {when: system == 'masonry_plain', value: "2.0 * either(min(stated(structure.alpha_ratio), 2.5), 1.5) * (1 if structure.regular_in_height else 0.75)", cites: {CIRC-617-2009: "C8.7.1.2", CIRC-7-2019: "C8.5.5.1"}}
      - {when: "mentions(system, 'concrete_') or mentions(system, 'precast_') or mentions(system, 'steel_')", value: 3.0, cites: {CIRC-617-2009: "C8.7.2.4", CIRC-7-2019: "C8.5.5.2"}, unverified: [CIRC-617-2009]}

  # While facts are missing the limit lies between these two, and only a q between them raises questions.
  - gives: q_limit_at_most
    title: {en: Upper limit under the best answers, it: Limite superiore nel caso più favorevole}
    decimals: 2
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: given(exists(q_limit)) or is_bridge_system, value: q_limit}
      - value: >-
          suppose(q_limit, KR=KR if given(KR) else 1, kw=kw if given(kw) else 1, limited_to_class_b=false,
          alpha=alpha if given(alpha) or not given(usual_alpha) and given(exists(usual_alpha)) and not is_masonry else 1.8 if is_masonry else 1.3)

  - gives: q_limit_at_least
    title: {en: Upper limit under the worst answers, it: Limite superiore nel caso meno favorevole}
    decimals: 2
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: given(exists(q_limit)) or is_bridge_system, value: q_limit}
      - value: >-
          suppose(q_limit, ductility_class=ductility_class if given(ductility_class) else 'non_dissipative',
          KR=KR if given(exists(KR)) else height_irregularity_factor,
          kw=kw if given(exists(kw)) else 0.5, alpha=alpha if given(alpha) else 1)

  - gives: held_to_existing_range
    title: {en: Existing concrete or steel with no justification of q, it: Costruzione esistente in c.a. o acciaio senza giustificazione di q}
    value: given(q_existing) and not is_masonry and not stated(structure.q_justified) and not (given(existing.works) and has(existing.works, 'new_system'))
    cites: {CIRC-617-2009: "C8.7.2.4", CIRC-7-2019: "C8.5.5.2"}
    unverified: [CIRC-617-2009]

  # Tab. 7.3.I gives a dissipative structure q of at least 1.5, and the 2008 rules on timber are said to allow 1.5.
  - gives: q_highest_arguable
    title: {en: Highest value under any reading, it: Massimo valore secondo ogni interpretazione}
    decimals: 2
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: held_to_existing_range, value: q_existing}
      - {when: not given(structure.system), value: 1.5 if structure.ductility_class == 'non_dissipative' else none}
      - {when: is_bridge_system, value: q_limit}
      - {when: ductility_class != 'non_dissipative', value: "max(q_limit_at_most, either(q_existing, 1.5))"}
      - {when: exists(q_existing), value: q_existing}
      - {when: edition == 'NTC2008', value: "1.5 if mentions(system, 'timber_') else q_limit"}
      - {value: "clamp(2 / 3 * suppose(q_limit_at_most, ductility_class='B', KR=1), 1, 1.5)"}

  # Not applicable while unknown, so that the spectra never wait for it.
  - gives: q_ceiling
    title: {en: Value above which q is unlawful, it: Valore oltre il quale q non è ammesso}
    decimals: 3
    applies: given(q_highest_arguable)
    value: q_highest_arguable + 0.005
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

  - gives: q_lawful_limit
    title: {en: Limit that replaces an unlawful q, it: Limite che sostituisce un q non ammesso}
    symbol: q_lim
    decimals: 2
    value: q_limit_at_most if given(q_limit_at_most) and not given(q_existing) else q_highest_arguable
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

checks:
  - id: behaviour_factor.system
    title: {en: Structural system, it: Tipologia strutturale}
    subject: structure.system
    applies: not exists(q_limit)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}
    outcomes:
      - when: not system_is_encoded
        status: warning
        trusted: true
        message: {en: "{system}: the upper limit of q is not checked under this edition.", it: "{system}: il limite superiore di q non è verificato con questa edizione."}
      - when: mentions(system, 'bridge_concrete') and stated(structure.shear_span_ratio) < 1
        status: unknown
        cites: {NTC2018: "§7.9.2.1"}
        message: {en: "The code gives no q0 in CD \"A\" for piers with L/H under 1.", it: "Le norme non forniscono q0 in CD \"A\" per pile con L/H inferiore a 1."}
      - when: ductility_class == 'A' and limited_to_class_b
        status: fail
        cites: {NTC2008: "§7.4.3.2", NTC2018: "§7.4.3.2"}
        unverified: [NTC2008]
        message: {en: "Wide flat beams and large lightly reinforced walls are allowed only in CD \"B\".", it: "Travi a spessore e pareti estese debolmente armate sono ammesse solo in CD \"B\"."}
      - status: fail
        message: {en: "{system}: the code does not provide for {structure.ductility_class}.", it: "{system}: le norme non prevedono la {structure.ductility_class}."}

  - id: behaviour_factor.open
    title: {en: Upper limit of q, it: Limite superiore di q}
    subject: topics.behaviour_factor.q_limit
    applies: not given(exists(q_limit)) and not exists(structure_q) and not exists(SLC.reported_q) and not exists(SLV.declared_q) and given(structure.system) and not given(existing)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    outcomes:
      - status: unknown
        needs: q_limit
        message: {en: "The upper limit of q depends on facts that are not given.", it: "Il limite superiore di q dipende da dati non indicati."}

  - id: behaviour_factor.bridge
    title: {en: Structural system, it: Tipologia strutturale}
    subject: structure.system
    applies: is_bridge and not is_bridge_system
    cites: {NTC2008: "§7.9", NTC2018: "§7.9.2.1"}
    outcomes:
      - status: unknown
        message: {en: "The work is a bridge, but the system given is one for buildings. Give that of its piers or abutments.", it: "L'opera è un ponte, ma la tipologia indicata è per edifici. Indicare quella delle pile o delle spalle."}

  - id: behaviour_factor.building
    title: {en: Structural system, it: Tipologia strutturale}
    subject: structure.system
    applies: is_bridge_system and given(work.uses) and only(work.uses, 'building')
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, Tab. 7.3.II"}
    outcomes:
      - status: unknown
        message: {en: "The work is a building, but the system given is one for bridges. Correct one or the other.", it: "L'opera è un edificio, ma la tipologia indicata è per ponti. Correggere la destinazione o la tipologia."}

  - id: behaviour_factor.walls
    title: {en: Factor for squat walls, it: Fattore per pareti tozze}
    subject: structure.wall_aspect_ratio
    applies: stated(structure.wall_aspect_ratio) == 'no_walls' and mentions(system, '_walls')
    cites: {NTC2008: "§7.4.3.2", NTC2018: "§7.3.1"}
    unverified: [NTC2008]
    outcomes:
      - status: unknown
        message: {en: "The system is one of walls, but it is said to have none. Give their ratio of height to length.", it: "La tipologia è a pareti, ma è indicato che non ve ne sono. Indicarne il rapporto tra altezza e lunghezza."}

  - id: behaviour_factor.axial_force
    title: {en: Axial force in the piers, it: Compressione delle pile}
    subject: structure.axial_ratio
    only: NTC2018
    applies: mentions(system, 'bridge_concrete') and ductility_class != 'non_dissipative' and structure.axial_ratio > 0.6
    cites: {NTC2018: "§7.9.2.1"}
    outcomes:
      - {status: fail, direction: unsafe, message: {en: "νk = {structure.axial_ratio}, but it may not exceed 0.6.", it: "νk = {structure.axial_ratio}, ma non può superare 0,6."}}
