# §3.2.2: the subsoil category that each survey gives. Depths are counted from the reference depth.
values:
  - gives: bedrock_velocity
    title: {en: Velocity of bedrock, it: Velocità del substrato}
    unit: m/s
    value: 800
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2"}

  - gives: depth_limit
    title: {en: Greatest depth considered, it: Profondità massima considerata}
    unit: m
    value: 30
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: profile
    each: survey
    title: {en: Layers below the reference depth, it: Strati sotto la profondità di riferimento}
    applies: given(survey.layers)
    value: below(survey.layers, ground.reference_depth_m)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  # The law asks that the ground improve with depth but sets no number: these three are the program's.
  - gives: inversion_limit
    title: {en: Velocity drop beyond which an inversion is strong, it: Riduzione di velocità oltre la quale l'inversione è forte}
    decimals: 2
    value: 1 / 3
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
  - gives: inversion_band
    title: {en: Least thickness of the layers of a strong inversion, it: Spessore minimo degli strati di una forte inversione}
    unit: m
    value: 2
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
  - gives: skin_thickness
    title: {en: Thickness under which a stiff layer is ignored, it: Spessore sotto il quale uno strato rigido è trascurato}
    unit: m
    value: 1
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  # Rock too thin to make a strong inversion is bedrock only if the ground under it is nearly as stiff.
  - gives: profile_without_skins
    each: survey
    title: {en: Layers without thin stiff skins, it: Strati senza le croste rigide sottili}
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    first:
      - when: >-
          slowest(profile, depth_as_fast_as(without_skins(profile, bedrock_velocity, skin_thickness), bedrock_velocity), depth_limit)
          < (1 - inversion_limit) * bedrock_velocity
        value: without_skins(profile, bedrock_velocity, inversion_band)
      - value: without_skins(profile, bedrock_velocity, skin_thickness)

  - gives: first_rock
    each: survey
    title: {en: Top of the first rock layer, it: Tetto del primo strato rigido}
    unit: m
    editions:
      NTC2008: {value: "depth_faster_than(profile_without_skins, bedrock_velocity)", cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}}
      NTC2018: {value: "depth_as_fast_as(profile_without_skins, bedrock_velocity)", cites: {NTC2018: "§3.2.2"}}

  - gives: depth_is_unstated
    each: survey
    title: {en: A category is declared on the velocity alone, it: Categoria dichiarata sulla sola velocità}
    value: given(survey.vs_eq_m_s) and not given(survey.bedrock_depth_m) and given(declared.subsoil) and declared.subsoil in ['B', 'C', 'D', 'E']
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  # The ground below the profile is no slower than its mean, and no faster than bedrock.
  - gives: short_profile_fits
    each: survey
    title: {en: A short profile allows the declared category, it: Il profilo corto ammette la categoria dichiarata}
    applies: not reaches(profile, depth_limit) and not exists(first_rock) and measured_down_to(profile, thickness_of(profile), 'vs_m_s')
    value: >-
      harmonic_mean(profile, 'vs_m_s', depth_limit) <= declared_category_fastest
      and depth_limit / declared_category_slowest >= thickness_of(profile) / harmonic_mean(profile, 'vs_m_s', depth_limit)
      + (depth_limit - thickness_of(profile)) / bedrock_velocity
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: stated_bedrock_depth
    each: survey
    title: {en: Stated depth of bedrock within 30 m, it: Profondità indicata del substrato entro 30 m}
    unit: m
    applies: stated(survey.bedrock_depth_m) != 'not_reached' and survey.bedrock_depth_m <= depth_limit
    value: survey.bedrock_depth_m
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  # NTC 2008 averages through bedrock, so the velocity of a summary is not that of the cover. It is
  # the cover's only if the report declares another Vs,30, which rock under such a cover would give.
  - gives: summary_includes_rock
    each: survey
    title: {en: The stated velocity is averaged through bedrock, it: La velocità indicata è mediata attraverso il substrato}
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    editions:
      NTC2018: {value: false}
      NTC2008:
        first:
          - when: >-
              stated_bedrock_depth / stated(survey.vs_eq_m_s) + (depth_limit - stated_bedrock_depth) / bedrock_velocity
              >= depth_limit / (stated(declared.vs_eq) + 0.5)
              and stated_bedrock_depth / survey.vs_eq_m_s < depth_limit / declared.vs_eq and declared.vs_eq > survey.vs_eq_m_s + 0.5
            value: false
          - value: given(survey.vs_eq_m_s) and exists(stated_bedrock_depth) and stated_bedrock_depth > 0

  # Infinitely stiff rock leaves the cover its lowest velocity.
  - gives: least_cover_velocity
    each: survey
    title: {en: Lowest velocity that the cover can have, it: Minima velocità possibile della copertura}
    unit: m/s
    decimals: 1
    value: survey.vs_eq_m_s * stated_bedrock_depth / depth_limit if summary_includes_rock else stated(survey.vs_eq_m_s)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: rock_above_bedrock
    each: survey
    title: {en: The velocity of rock above bedrock, it: Velocità da roccia sopra il substrato}
    value: given(survey.bedrock_depth_m) and least_cover_velocity > bedrock_velocity and either(stated_bedrock_depth, depth_limit) > thin_cover_limit
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: thin_cover_limit
    title: {en: Greatest cover of category A, it: Massima copertura della categoria A}
    unit: m
    value: 3
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: soft_outcrop
    each: survey
    title: {en: Bedrock at no depth with a low velocity, it: Substrato affiorante con velocità bassa}
    value: stated(survey.bedrock_depth_m) == 0 and stated(survey.vs_eq_m_s) < bedrock_velocity
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  # Not applicable when bedrock is deeper than the limit.
  - gives: bedrock_depth
    each: survey
    title: {en: Depth of bedrock, it: Profondità del substrato}
    symbol: H_b
    unit: m
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    first:
      - {when: first_rock <= depth_limit, value: first_rock}
      - {when: "reaches(profile, depth_limit)", value: none}
      - {when: depth_is_unstated or short_profile_fits, value: none}
      - {when: not given(survey.vs_eq_m_s) and not given(survey.bedrock_depth_m), value: ask(survey.layers)}
      - {when: not given(survey.bedrock_depth_m) or soft_outcrop or rock_above_bedrock, value: ask(survey.bedrock_depth_m)}
      - {value: stated_bedrock_depth}

  - gives: averaging_depth
    each: survey
    title: {en: Averaging depth, it: Profondità di calcolo}
    symbol: H
    unit: m
    value: either(bedrock_depth, depth_limit)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}

  # Not applicable when a layer has no Vs.
  - gives: cover_velocity
    each: survey
    title: {en: Mean velocity above bedrock, it: Velocità media sopra il substrato}
    symbol: "V_S,H"
    unit: m/s
    decimals: 1
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}
    first:
      - {when: rock_above_bedrock, value: ask(survey.bedrock_depth_m)}
      - when: summary_includes_rock
        value: >-
          stated_bedrock_depth / max(depth_limit / survey.vs_eq_m_s - (depth_limit - stated_bedrock_depth) / bedrock_velocity,
          stated_bedrock_depth / bedrock_velocity)
        assumes:
          fact: ground.surveys.*.layers
          en: "The stated velocity is taken as Vs,30, which includes bedrock. The cover is given the highest velocity that it allows, with bedrock at 800 m/s."
          it: "La velocità indicata è intesa come Vs,30, che comprende il substrato. Alla copertura è attribuita la massima velocità compatibile, con substrato a 800 m/s."
      - when: given(survey.vs_eq_m_s)
        value: survey.vs_eq_m_s
        assumes:
          fact: ground.surveys.*.layers
          en: "A survey given by its equivalent velocity alone is taken to improve with depth; without layers that cannot be checked."
          it: "Per un'indagine nota solo con la velocità equivalente si assume il miglioramento con la profondità; senza stratigrafia non è verificabile."
      - {when: given(survey.bedrock_depth_m), value: ask(survey.vs_eq_m_s)}
      - {when: short_profile_fits, value: none}
      - when: averaging_depth == 0
        value: harmonic_mean(profile, 'vs_m_s', depth_limit)
      - when: measured_down_to(profile, averaging_depth, 'vs_m_s')
        value: harmonic_mean(profile, 'vs_m_s', averaging_depth)

  - gives: survey_vs_eq
    each: survey
    title: {en: Equivalent velocity of the survey, it: Velocità equivalente dell'indagine}
    symbol: "V_S,eq"
    unit: m/s
    decimals: 1
    editions:
      NTC2008:
        cites: {NTC2008: "§3.2.2"}
        first:
          - when: measured_down_to(profile, depth_limit, 'vs_m_s')
            value: harmonic_mean(profile, 'vs_m_s', depth_limit)
          - when: given(survey.vs_eq_m_s) and (summary_includes_rock or not stated_bedrock_depth > 0 or not exists(stated_bedrock_depth))
            value: survey.vs_eq_m_s
          - when: not exists(bedrock_depth)
            value: cover_velocity
      NTC2018:
        value: none if short_profile_fits else either(cover_velocity, ask(survey.layers))
        cites: {NTC2018: "§3.2.2, [3.2.1]"}

  - gives: velocity_band
    each: survey
    title: {en: Category by velocity alone, it: Categoria in base alla sola velocità}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    editions:
      NTC2008:
        first:
          - {when: cover_velocity > bedrock_velocity, is: A}
          - {when: cover_velocity >= 360, is: B}
          - {when: cover_velocity >= 180, is: C}
          - {when: exists(cover_velocity), is: D}
      NTC2018:
        first:
          - {when: survey_vs_eq > bedrock_velocity, is: A}
          - {when: survey_vs_eq >= 360, is: B}
          - {when: survey_vs_eq >= 180, is: C}
          - {when: survey_vs_eq >= 100, is: D}

  # NTC 2008 alone classes a profile without Vs, by blow count and undrained strength.
  - gives: n_spt_30
    each: survey
    only: NTC2008
    title: {en: Equivalent SPT blow count, it: Numero di colpi SPT equivalente}
    symbol: "N_SPT,30"
    decimals: 1
    value: harmonic_mean(profile, 'n_spt', averaging_depth)
    cites: {NTC2008: "§3.2.2"}

  - gives: cu_30
    each: survey
    only: NTC2008
    title: {en: Equivalent undrained strength, it: Resistenza non drenata equivalente}
    symbol: "c_u,30"
    unit: kPa
    decimals: 1
    value: harmonic_mean(profile, 'cu_kpa', averaging_depth)
    cites: {NTC2008: "§3.2.2"}

  - gives: strength_band
    each: survey
    only: NTC2008
    title: {en: Category by blow count and strength, it: Categoria in base a colpi SPT e resistenza}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "Without Vs, coarse and fine layers are classed apart and the worse category is taken (a rule not checked against the decree's text). A value exactly on a limit of the table fits no category, unless one of the two beside it is declared."
      it: "In mancanza di Vs, gli strati a grana grossa e fina sono classificati separatamente e si assume la categoria peggiore (regola non riscontrata sul testo del decreto). Un valore pari a un limite della tabella non rientra in alcuna categoria, salvo che sia dichiarata una delle due adiacenti."
    first:
      - {when: "not measured_down_to(profile, averaging_depth, 'n_spt', 'cu_kpa')", value: ask(survey.layers)}
      - {when: n_spt_30 < 15 or cu_30 < 70, is: D}
      - {when: n_spt_30 == 15 or cu_30 == 70, value: "declared.subsoil if stated(declared.subsoil) in ['C', 'D'] else 'S2'"}
      - {when: n_spt_30 < 50 or cu_30 < 250, is: C}
      - {when: n_spt_30 == 50 or cu_30 == 250, value: "declared.subsoil if stated(declared.subsoil) in ['B', 'C'] else 'S2'"}
      - {is: B}

  - gives: very_soft
    each: survey
    only: NTC2008
    title: {en: Very soft deposit, it: Deposito molto soffice}
    value: cover_velocity < 100 if exists(cover_velocity) else exists(cu_30) and cu_30 < 20
    cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}

  - gives: is_S1
    each: survey
    only: NTC2008
    title: {en: Deposit of category S1, it: Deposito di categoria S1}
    value: very_soft and ground.soft_layer
    meanwhile: very_soft
    cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}

  - gives: thin_cover
    each: survey
    title: {en: Bedrock within 3 m, it: Substrato entro 3 m}
    value: bedrock_depth <= thin_cover_limit
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: is_plainly_E
    each: survey
    only: NTC2008
    title: {en: Soft cover of at most 20 m, it: Copertura soffice di non oltre 20 m}
    value: bedrock_depth <= 20 and either(velocity_band, strength_band) in ['C', 'D']
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}

  # A profile that stops in bedrock is continued at the least velocity of rock.
  - gives: gap_velocity
    each: survey
    only: NTC2008
    title: {en: "Vs,30 of ground in a gap of the table", it: "Vs,30 di un terreno in una lacuna della tabella"}
    unit: m/s
    decimals: 1
    value: either(survey_vs_eq, depth_limit / (bedrock_depth / cover_velocity + (depth_limit - bedrock_depth) / bedrock_velocity))
    cites: {NTC2008: "§3.2.2"}

  - gives: gap_category
    each: survey
    only: NTC2008
    title: {en: Category taken in a gap of the table, it: Categoria assunta in una lacuna della tabella}
    choices_of: declared.subsoil
    applies: stated(declared.subsoil) not in ['S1', 'S2'] and bedrock_depth > thin_cover_limit and not is_plainly_E
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}
    first:
      - when: declared.subsoil == 'E' and either(least_cover_velocity, cover_velocity) < declared_category_fastest
        is: E
      - value: either(suppose(velocity_band, cover_velocity=gap_velocity), strength_band)

  - gives: table_category
    each: survey
    title: {en: Category by velocity and depth, it: Categoria in base a velocità e profondità}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    editions:
      NTC2008:
        first:
          - {when: thin_cover or velocity_band == 'A', is: A}
          - {when: is_plainly_E or depth_is_unstated and declared.subsoil == 'E', is: E}
          - {when: short_profile_fits, value: declared.subsoil}
          - when: exists(bedrock_depth)
            value: either(gap_category, 'S2')
            cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}
            reading:
              en: "Ground that falls in a gap of the 2008 table, such as type B soil under 30 m thick or type C or D soil 20 to 30 m thick, is S2. If a category is declared, it is held against the one that Vs,30 gives; E is accepted on a soft cover."
              it: "I terreni che ricadono nelle lacune della tabella del 2008, come quelli di tipo B con spessore sotto 30 m o di tipo C o D tra 20 e 30 m, sono S2. Se è dichiarata una categoria, è confrontata con quella data dalla Vs,30; la E è accettata su una copertura soffice."
          - {when: is_S1, is: S1, cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}}
          - {value: "either(velocity_band, strength_band)"}
      NTC2018:
        first:
          - when: thin_cover
            is: A
            reading: {en: "Bedrock within 3 m gives category A, whatever the cover.", it: "Un substrato entro 3 m dà la categoria A, qualunque sia la copertura."}
          - {when: short_profile_fits, value: declared.subsoil}
          - {when: "velocity_band in ['C', 'D'] and (exists(bedrock_depth) or depth_is_unstated and declared.subsoil == 'E')", is: E}
          - {value: velocity_band}

  - gives: inversion
    each: survey
    title: {en: Largest velocity drop with depth, it: Massima riduzione di velocità con la profondità}
    decimals: 2
    applies: exists(profile)
    value: velocity_drop(profile, averaging_depth, skin_thickness)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: soft_under_bedrock
    each: survey
    title: {en: Softer ground under bedrock, it: Terreno più soffice sotto il substrato}
    value: slowest(profile, bedrock_depth, depth_limit) < bedrock_velocity
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  # It looks under rock too, which is no bedrock if much softer ground lies below it.
  - gives: band_inversion
    each: survey
    title: {en: Largest velocity drop between thick layers, it: Massima riduzione di velocità tra strati potenti}
    decimals: 2
    value: band_drop(profile, depth_limit, inversion_band, bedrock_velocity)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: inversion_excludes
    each: survey
    title: {en: An inversion rules out the categories, it: Un'inversione esclude le categorie}
    value: band_inversion > inversion_limit and not (stated(ground.inversion_justified) if given(site_response) else ground.inversion_justified)
    meanwhile: false
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  # Not applicable, under NTC 2018, when no category fits.
  - gives: survey_category
    each: survey
    title: {en: Category of the survey, it: Categoria dell'indagine}
    choices_of: declared.subsoil
    editions:
      NTC2008:
        first:
          - {when: inversion_excludes, is: S2, cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}}
          - {value: table_category, cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}}
      NTC2018:
        cites: {NTC2018: "§3.2.2, Tab. 3.2.II"}
        first:
          - {when: inversion_excludes, value: none}
          - {value: table_category}

  - gives: softer_band
    each: survey
    title: {en: Softer category on the same limit, it: Categoria più soffice sullo stesso limite}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    first:
      - {when: cover_velocity == 360, is: C}
      - {when: cover_velocity == 180, is: D}

  - gives: boundary_category
    each: survey
    title: {en: Other category accepted on a limit, it: Altra categoria ammessa su un limite}
    choices_of: declared.subsoil
    applies: exists(softer_band)
    value: suppose(survey_category, velocity_band=softer_band)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: from_correlation
    each: survey
    title: {en: Vs estimated from correlations, it: Vs stimata con correlazioni}
    value: >-
      has_word(stated(survey.method), ['correla', 'empiri', 'penetromet', 'penetration', 'spt', 'nspt', 'cpt', 'dpsh', 'dpm', 'dpl', 'ohta'])
      and not has_word(survey.method, ['masw', 'sasw', 'esac', 'spac', 'remi', 'hvsr', 'ftan', 'down', 'cross', 'rifraz', 'refract',
      'scpt', 'sdmt', 'sismico', 'seismic', 'rumore', 'noise', 'microtrem'])
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

checks:
  - id: survey.contradiction
    each: survey
    title: {en: Depth of bedrock, it: Profondità del substrato}
    subject: ground.surveys.*.bedrock_depth_m
    applies: soft_outcrop or rock_above_bedrock
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    outcomes:
      - when: rock_above_bedrock and exists(stated_bedrock_depth)
        status: unknown
        message:
          en: "Vs,eq = {survey.vs_eq_m_s} m/s makes the ground above bedrock faster than bedrock, which is said to begin at {stated_bedrock_depth} m. Correct the depth or the velocity, or give the layers."
          it: "Con Vs,eq = {survey.vs_eq_m_s} m/s la copertura sarebbe più veloce del substrato, indicato a {stated_bedrock_depth} m. Correggere la profondità o la velocità, oppure indicare gli strati."
      - when: rock_above_bedrock
        status: unknown
        message:
          en: "Vs,eq = {survey.vs_eq_m_s} m/s is the velocity of rock, yet no bedrock is said to lie within 30 m. Give its depth (0 if it outcrops), or correct the velocity."
          it: "Vs,eq = {survey.vs_eq_m_s} m/s è una velocità da roccia, ma entro 30 m non risulta il substrato. Indicarne la profondità (0 se affiora), oppure correggere la velocità."
      - status: unknown
        message:
          en: "A depth of 0 means outcropping rock, which {survey.vs_eq_m_s} m/s contradicts. If no bedrock was found, write \"not reached\"."
          it: "Profondità 0 significa roccia affiorante, in contrasto con {survey.vs_eq_m_s} m/s. Se il substrato non è stato trovato, scrivere \"non raggiunto\"."

  - id: survey.inversion
    each: survey
    title: {en: Improvement with depth, it: Miglioramento con la profondità}
    subject: ground.surveys.*.layers
    applies: inversion > 0 or soft_under_bedrock
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "The law asks that the ground improve with depth but sets no number. By the program's own bounds an inversion is strong when, within 30 m, a layer of soil at least 2 m thick has under two thirds of the velocity of one at least 2 m thick above it. A stiff skin under 1 m is not bedrock, nor is one under 2 m on much softer ground."
      it: "La norma richiede il miglioramento delle proprietà con la profondità ma non fissa soglie. Secondo i limiti propri del programma l'inversione è forte se, entro 30 m, uno strato di terreno spesso almeno 2 m ha meno di due terzi della velocità di uno sovrastante spesso almeno 2 m. Una crosta rigida sotto 1 m non è substrato, né lo è una sotto 2 m su terreno molto più soffice."
    outcomes:
      - when: inversion_excludes
        status: warning
        message:
          en: "Strong velocity inversion: Vs drops by {100 * band_inversion:.0f}% with depth, and no category is justified. The simplified approach cannot be used."
          it: "Forte inversione di velocità: Vs diminuisce con la profondità (−{100 * band_inversion:.0f}%) e nessuna categoria è motivata. L'approccio semplificato non è utilizzabile."
      - when: band_inversion > inversion_limit and stated(ground.inversion_justified)
        status: warning
        message:
          en: "Strong velocity inversion: Vs drops by {100 * band_inversion:.0f}% with depth. The category was kept because the report justifies it; judge that justification."
          it: "Forte inversione di velocità: Vs diminuisce con la profondità (−{100 * band_inversion:.0f}%). La categoria è stata mantenuta perché la relazione la motiva; valutare la motivazione."
      - when: band_inversion > inversion_limit
        status: unknown
        needs: ask(ground.inversion_justified)
        message:
          en: "Strong velocity inversion: Vs drops by {100 * band_inversion:.0f}% with depth. The table's category is provisional: unless the report justifies it, a site response analysis is needed."
          it: "Forte inversione di velocità: Vs diminuisce con la profondità (−{100 * band_inversion:.0f}%). La categoria è provvisoria: se la relazione non la motiva, occorre l'analisi di risposta sismica locale."
      - when: soft_under_bedrock
        status: warning
        message:
          en: "Softer ground lies under the rock found at {bedrock_depth} m. The category was kept; judge whether it clearly fits."
          it: "Sotto lo strato rigido a {bedrock_depth} m c'è terreno più soffice. La categoria è stata mantenuta; valutare se sia chiaramente applicabile."
      - status: warning
        message:
          en: "Slight or thin velocity inversion: Vs drops by {100 * inversion:.0f}% with depth. The category was kept; judge whether it clearly fits."
          it: "Inversione di velocità lieve o sottile: Vs diminuisce con la profondità (−{100 * inversion:.0f}%). La categoria è stata mantenuta; valutare se sia chiaramente applicabile."

  - id: survey.boundary
    each: survey
    title: {en: Velocity on a limit, it: Velocità su un limite}
    subject: ground.surveys.*
    # Silent where both sides give the same category, as under a thin cover or between C and D on bedrock.
    applies: given(survey_category) and (boundary_category != survey_category or (cover_velocity == 100 and survey_category != 'A'))
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "A velocity of exactly 100, 180 or 360 m/s takes the stiffer category. At 180 and 360 the other one is accepted if declared."
      it: "Una velocità di esattamente 100, 180 o 360 m/s ricade nella categoria più rigida. A 180 e 360 è accettata anche l'altra, se dichiarata."
    outcomes:
      - status: warning
        message:
          en: "{cover_velocity} m/s is exactly on a limit of the table, which assigns it to neither side. It was read as category {survey_category}."
          it: "{cover_velocity} m/s coincide con un limite della tabella, che non lo assegna ad alcuna delle due parti. È stata assunta la categoria {survey_category}."

  - id: survey.needs_velocity
    each: survey
    only: NTC2018
    title: {en: Basis of the classification, it: Base della classificazione}
    subject: ground.surveys.*.layers
    applies: not exists(cover_velocity) and measured_down_to(profile, averaging_depth, 'vs_m_s', 'n_spt', 'cu_kpa')
    cites: {NTC2018: "§3.2.2", CIRC-7-2019: "C3.2.2"}
    outcomes:
      - status: fail
        message:
          en: "NSPT,30 and cu,30 classify the ground only under NTC 2008. NTC 2018 needs Vs for every layer, measured or from justified correlations."
          it: "NSPT,30 e cu,30 classificano il sottosuolo solo con le NTC 2008. Le NTC 2018 richiedono la Vs di ogni strato, misurata o ricavata con correlazioni motivate."

  - id: survey.correlation
    each: survey
    only: NTC2018
    title: {en: Vs from correlations, it: Vs da correlazioni}
    subject: ground.surveys.*.method
    applies: from_correlation
    cites: {NTC2018: "§3.2.2"}
    outcomes:
      - when: given(site_response)
        status: warning
        message:
          en: "Vs from correlations may serve only the simplified approach. Check that the site response analysis rests on measured values."
          it: "La Vs da correlazioni è ammessa solo nell'approccio semplificato. Verificare che l'analisi di risposta sismica locale usi valori misurati."
      - when: survey.correlation_justified
        status: pass
        message: {en: The use of correlations is justified in the report., it: L'uso delle correlazioni è motivato nella relazione.}
      - status: fail
        message:
          en: "Vs must be measured, unless the report justifies the use of reliable correlations."
          it: "La Vs va misurata, salvo che la relazione motivi l'uso di correlazioni di comprovata affidabilità."
