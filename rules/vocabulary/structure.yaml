scopes:
  direction: {plural: directions, keys: [x, y]}

facts:
  structure.damping_pct:
    type: number
    symbol: ξ
    unit: "%"
    min: 0
    max: 100
    default: 5
    assumed: {en: Damping is taken as 5%., it: Si assume uno smorzamento del 5%.}
    title: {en: Viscous damping, it: Smorzamento viscoso}
  structure.period_s:
    type: number
    symbol: T_1
    unit: s
    above: 0
    max: 100
    title: {en: Fundamental period, it: Periodo fondamentale}
    question: {en: "What is the structure's fundamental period?", it: "Qual è il periodo fondamentale della struttura?"}
  structure.q:
    type: number
    symbol: q
    min: 0.1
    max: 100
    title: {en: Behaviour factor at SLV and SLC, it: Fattore di comportamento a SLV e SLC}
    question: {en: "What behaviour factor does the design use at SLV and SLC?", it: "Quale fattore di comportamento è adottato a SLV e SLC?"}
  structure.q_x: {type: number, symbol: q_x, min: 0.1, max: 100, title: {en: Behaviour factor in direction x, it: Fattore di comportamento in direzione x}}
  structure.q_y: {type: number, symbol: q_y, min: 0.1, max: 100, title: {en: Behaviour factor in direction y, it: Fattore di comportamento in direzione y}}
  structure.q_sld: {type: number, symbol: q_SLD, min: 0.1, max: 100, title: {en: Behaviour factor at SLD, it: Fattore di comportamento a SLD}}
  structure.q_vertical: {type: number, symbol: q_v, min: 0.1, max: 100, title: {en: Vertical behaviour factor, it: Fattore di comportamento verticale}}
  structure.q_vertical_justified: {type: boolean, title: {en: "Analyses justify a vertical q above the code's", it: Analisi giustificano un q verticale superiore a quello di norma}}
  structure.design_method:
    type: choice
    title: {en: Method of verification, it: Metodo di verifica}
    choices:
      limit_states: {en: Limit states, it: Stati limite}
      allowable_stress: {en: Allowable stress, it: Tensioni ammissibili}
  structure.simplified_design:
    type: boolean
    title: {en: Simplified design for very low seismicity, it: Progettazione semplificata per sismicità molto bassa}
  structure.limit_states_checked:
    type: choices
    title: {en: Limit states that the design checks, it: Stati limite verificati nel progetto}
    choices:
      SLO: {en: SLO, it: SLO}
      SLD: {en: SLD, it: SLD}
      SLV: {en: SLV, it: SLV}
      SLC: {en: SLC, it: SLC}
  structure.vertical_cases:
    type: choices
    title: {en: Features sensitive to vertical motion, it: Elementi sensibili al moto verticale}
    question: {en: "Which of these does the structure have, if any?", it: "Quali di questi elementi sono presenti nella struttura?"}
    choices:
      long_span: {en: Near-horizontal members spanning over 20 m, it: Elementi pressoché orizzontali con luce oltre 20 m}
      prestressed: {en: "Prestressed members, other than floor slabs under 8 m", it: "Elementi precompressi, esclusi i solai sotto gli 8 m"}
      long_cantilever: {en: Cantilevers over 4 m, it: Sbalzi oltre 4 m}
      thrusting: {en: Thrusting structures, it: Strutture spingenti}
      columns_on_beams: {en: Columns standing on beams, it: Pilastri in falso}
      suspended_floors: {en: Suspended floors, it: Piani sospesi}
      soft_isolators: {en: Isolators with a vertical to horizontal stiffness ratio under 800, it: Isolatori con rapporto tra rigidezza verticale e orizzontale sotto 800}
  structure.vertical_included:
    type: boolean
    title: {en: Vertical component included, it: Componente verticale considerata}
    question: {en: "Does the design include the vertical component of the seismic action?", it: "Il progetto considera la componente verticale dell'azione sismica?"}
