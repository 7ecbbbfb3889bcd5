# Model-written scraps of reports; see layouts.yaml.
- name: values respectively
  text: Per gli stati limite SLD e SLV l'accelerazione ag vale rispettivamente 0,061 g e 0,158 g, mentre F0 vale 2,50 e 2,43.
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLD.F0: 2.5, SLV.F0: 2.43}
- name: labels respectively
  text: Allo SLV i parametri ag, F0 e Tc* valgono rispettivamente 0,158 g, 2,43 e 0,30 s.
  reads: {SLV.ag: 0.158, SLV.F0: 2.43, SLV.Tc_star: 0.3}
- name: the state after each value
  text: Si ottiene un'accelerazione al suolo pari a 0,061 g allo SLD e a 0,158 g allo SLV. Risulta poi F0 = 2,50 per lo SLD e F0 = 2,43 per lo SLV.
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLD.F0: 2.5, SLV.F0: 2.43}
- name: the state before each value
  text: L'accelerazione ag del sito vale, allo SLD, 0,061 g e, allo SLV, 0,158 g.
  reads: {SLD.ag: 0.061, SLV.ag: 0.158}
- name: states as subscripts
  text: "Dal reticolo si ricavano ag,SLV = 0,158 g, ag(SLD) = 0,061 g e TR,SLV = -VR/ln(1-0,10) = 475 anni."
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLV.TR: 475}
- name: a formula and its result
  text: |
    L'edificio ricade in classe d'uso III; per l'azione sismica si ha dunque VR = VN × CU = 50 × 1,5 = 75 anni.
    Il sottosuolo è di tipo "C" e il fattore di comportamento è q = q0 · KR = 3,9 · 0,8 = 3,12.
  reads: {declared.use_class: III, declared.VR: 75, declared.CU: 1.5, declared.subsoil: C, structure.q: 3.12}
- name: the reference ground is not the site's
  text: |
    La pericolosità sismica è definita in termini di accelerazione orizzontale massima attesa ag in condizioni di campo libero su sito di riferimento rigido con superficie topografica orizzontale (di categoria A).

    Per sottosuolo di categoria A i coefficienti SS e CC valgono 1. Per le categorie di sottosuolo B, C, D ed E si usano le espressioni di norma.

    I terreni del sito in esame appartengono alla categoria di sottosuolo C. L'opera è in classe d'uso II.
  reads: {declared.subsoil: C, declared.limit_states: null}
- name: the classes in the code's manner
  text: |
    Classe I: Costruzioni con presenza solo occasionale di persone, edifici agricoli.

    Classe II: Costruzioni con normali affollamenti. Ponti e reti viarie non ricadenti in Classe d'uso III o in Classe d'uso IV.

    Classe III: Costruzioni con affollamenti significativi. Reti viarie extraurbane non ricadenti in Classe d'uso IV.

    Classe IV: Costruzioni con funzioni strategiche. Reti viarie di tipo A o B, e di tipo C se collegano capoluoghi.

    Per le costruzioni di classe d'uso III e IV si verifica anche lo SLO. Se VR ≤ 35 anni si pone comunque VR = 35 anni.

    Nel caso in esame si assume la Classe II, con vita nominale VN ≥ 50 anni e suolo di categoria B.
  reads: {declared.use_class: II, declared.VN: 50, declared.VR: null, declared.subsoil: B}
- name: what was not chosen
  text: A favore di sicurezza si è adottata la classe d'uso III anziché la classe d'uso II. Il sito non ricade in categoria di sottosuolo E, ma in categoria di sottosuolo C.
  reads: {declared.use_class: III, declared.subsoil: C}
- name: headings in capitals
  text: |
    3.1 CATEGORIA DI SOTTOSUOLO E CONDIZIONI TOPOGRAFICHE
    LA CATEGORIA DI SOTTOSUOLO È PARI A C. CLASSE D'USO II
  reads: {declared.subsoil: C, declared.use_class: II}
- name: loads have categories and a q
  text: |
    Sul solaio (categoria C, ambienti suscettibili di affollamento) agisce q = 4,0 kN/m². Acciaio di classe 1, legno in classe di servizio 2.

    Per l'azione sismica: classe d'uso III, categoria di sottosuolo B.
  reads: {declared.subsoil: B, declared.use_class: III, structure.q: null}
- name: the zone's acceleration is not the site's
  text: |
    Il comune ricade in zona sismica 2, cui corrisponde ag = 0,25 g con probabilità di superamento del 10% in 50 anni, e nella zona sismogenetica 918.

    Classe d'uso II; categoria di sottosuolo B; latitudine 43,37 N, longitudine 13,21 E.
  reads: {site.zone: "2", declared.limit_states: null, site.lat: 43.37}
- name: an earlier zone
  text: |
    Comune di Mirandola
    Il comune, in precedenza classificato in zona sismica 4, è oggi classificato in zona sismica 3. Classe d'uso II; categoria di sottosuolo C.
  reads: {site.zone: "3"}
- name: a subzone
  text: |
    Comune di Frascati (RM)
    Zona sismica: 2B    Classe d'uso: II    Categoria suolo: B
  reads: {site.zone: 2B, site.municipality: Frascati, declared.subsoil: B}
- name: q of other elements
  text: |
    Classe d'uso II; categoria di sottosuolo C.
    Per la struttura si adotta un fattore di comportamento q = 3,9. Per le tamponature si assume un fattore di comportamento qa = 2.
    Le fondazioni sono verificate con fattore di comportamento q = 1,5. Per la componente verticale si assume q = 1,5.
  reads: {structure.q: 3.9, structure.q_vertical: 1.5}
- name: a slope
  text: Classe d'uso II, categoria topografica T2. L'edificio sorge a metà di un pendio alto 60 m, con pendenza media del 40%. La copertura ha inclinazione di 25°.
  reads: {topography.shape: slope, topography.height_m: 60, topography.inclination_deg: 21.8, topography.relative_height: 0.5}
- name: a definition is no description
  text: |
    Classe d'uso II; categoria di sottosuolo C.
    Le categorie topografiche si riferiscono a creste o dorsali allungate, e vanno considerate se di altezza maggiore di 30 m.
    Il coefficiente ST decresce linearmente con l'altezza del pendio o rilievo, dalla sommità o cresta fino alla base, dove vale 1.
    Il substrato è la formazione con Vs non inferiore a 800 m/s. Per depositi con profondità del substrato superiore a 30 m si usa Vs,30.
    La prova ha fornito Vs,eq = 250 m/s.
  reads: {topography: null, ground.surveys.0.bedrock_depth_m: null, ground.surveys.0.vs_eq_m_s: 250}
- name: bedrock found
  text: Classe d'uso II. La MASW individua il bedrock sismico alla profondità di 14,5 m dal p.c.; la velocità equivalente delle onde di taglio Vs,eq è risultata pari a 289 m/s, per cui il sottosuolo è di categoria E.
  reads: {ground.surveys.0.bedrock_depth_m: 14.5, declared.vs_eq: 289, declared.subsoil: E, ground.surveys.0.method: masw}
- name: numbers in words
  text: La costruzione è di classe d'uso seconda, con vita nominale di cinquanta anni, su terreno di categoria B.
  reads: {declared.use_class: II, declared.VN: 50}
- name: NTC 2008 after 2018
  text: |
    Normativa: D.M. 14/01/2008; D.M. 17/01/2018.
    La variante è redatta secondo il D.M. 14/01/2008, come consente l'art. 2 del D.M. 17/01/2018. Classe d'uso II; suolo di tipo B.
  reads: {edition: NTC2008}
- name: the grid is that of 2008
  text: |
    Relazione ai sensi delle NTC 2018
    I parametri sono calcolati secondo l'Allegato B del D.M. 14/01/2008. Classe d'uso II; suolo di tipo B.
  reads: {edition: NTC2018}
- name: an earlier code
  text: |
    Comune di Foligno
    Il calcolo è svolto secondo l'OPCM 3274/2003. Si ricorda che è stato pubblicato anche il D.M. 14/01/2008.
    Zona sismica 1, ag = 0,35 g; categoria di suolo B; S = 1,25; fattore di struttura q = 3,6.
  reads: {reading.older_code: OPCM 3274/2003, declared: null, edition: null}
- name: the state right after the value beats an earlier one
  text: Classe d'uso II; suolo di tipo B. Si verifica la resistenza anche a SLD e si adotta un fattore di comportamento q = 2,72 a SLV.
  reads: {structure.q: 2.72, structure.q_sld: null}
- name: the factors of a product, and q in two directions
  text: |
    Allo SLV si ha quindi amax = SS·ST·ag = 1,47 · 1,0 · 0,193 g = 0,284 g.

    Fattore di comportamento in direzione X: 2,40; in direzione Y: 2,00.
  reads: {SLV.SS: 1.47, SLV.ag: 0.193, SLV.amax: 0.284, structure.q_x: 2.4, structure.q_y: 2}
