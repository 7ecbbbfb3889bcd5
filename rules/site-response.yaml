# §3.2.2 and §7.11.3: when a site response analysis is compulsory, and the spectra it gives.
values:
  - gives: site_response_required
    in: values
    title: {en: Site response analysis compulsory, it: Analisi di risposta sismica locale obbligatoria}
    value: not exists(subsoil) or subsoil in ['S1', 'S2'] or not exists(topography)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: site_spectrum
    each: state
    title: {en: Spectrum from site response analysis, it: Spettro da risposta sismica locale}
    symbol: "S_e,RSL"
    unit: g
    value: tabulated(optional(site_response[state]))
    cites: {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}
    reading:
      en: "Spectra from a site response analysis are adopted as given; the analysis itself is not checked. No reduced or displacement spectrum is derived from them."
      it: "Gli spettri da risposta sismica locale sono adottati come forniti; l'analisi non è verificata. Da essi non si ricavano spettri ridotti né in spostamento."

  - gives: benchmark_subsoil
    title: {en: Category used for comparison, it: Categoria usata per il confronto}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    first:
      - {when: "subsoil not in ['S1', 'S2']", value: subsoil}
      - value: either(first(table_category for survey in surveys if table_category not in ['S1', 'S2']), 'A')
        reading:
          en: "Where no category applies, a site-specific spectrum is compared with the one that velocity and depth alone would give, or failing that with rock."
          it: "Se nessuna categoria è applicabile, lo spettro di sito è confrontato con quello che darebbero le sole velocità e profondità o, in mancanza, con quello su roccia."

  - gives: simplified_spectrum
    each: state
    title: {en: Simplified spectrum for comparison, it: Spettro semplificato di confronto}
    unit: g
    value: suppose(horizontal_elastic, site_spectrum=none, subsoil=benchmark_subsoil, ST=either(ST, 1))
    applies: exists(site_spectrum) and exists(benchmark_subsoil)
    cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}

checks:
  - id: site_response.required
    title: {en: Site response analysis, it: Analisi di risposta sismica locale}
    subject: site_response
    applies: site_response_required
    cites: {NTC2008: "§3.2.2, §7.11.3", NTC2018: "§3.2.2, §7.11.3"}
    outcomes:
      - when: any(exists(site_spectrum) for state in states)
        status: pass
        message: {en: "The analysis is compulsory here, and the project gives its spectra.", it: "L'analisi è obbligatoria e il progetto ne fornisce gli spettri."}
      - when: unstable_ground
        status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The ground is liquefiable or unstable, so the simplified approach cannot be used. Give the spectra of a site response analysis."
          it: "Il terreno è liquefacibile o instabile: l'approccio semplificato non è utilizzabile. Fornire gli spettri di un'analisi di risposta sismica locale."
      - when: known(subsoil) and subsoil not in ['S1', 'S2'] or not known(exists(subsoil))
        status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The relief is complex, so the topographic categories cannot be used. Give the spectra of a site response analysis."
          it: "La morfologia è complessa: le categorie topografiche non sono utilizzabili. Fornire gli spettri di un'analisi di risposta sismica locale."
      - status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The ground fits none of categories A to E, so the simplified approach cannot be used. Give the spectra of a site response analysis."
          it: "Il sottosuolo non rientra nelle categorie da A a E: l'approccio semplificato non è utilizzabile. Fornire gli spettri di un'analisi di risposta sismica locale."

  - id: site_response.spectrum
    each: state
    title: {en: Site-specific spectrum, it: Spettro di sito}
    subject: site_response.*
    applies: any(exists(site_spectrum) for state in states)
    cites: {NTC2008: "§3.2.2, §7.11.3", NTC2018: "§3.2.2, §7.11.3"}
    outcomes:
      - when: not exists(site_spectrum) and state in required_limit_states and site_response_required
        status: unknown
        needs: ask(site_response[state])
        message:
          en: "Class {use_class} must be checked at {state}, for which no site-specific spectrum is given."
          it: "In classe {use_class} va verificato lo {state}, per il quale manca lo spettro di sito."
      - when: not covers(site_spectrum, optional(structure.period_s), optional(structure.period_s))
        status: unknown
        needs: ask(site_response[state])
        message:
          en: "The spectrum does not reach the structure's period of {structure.period_s} s. Give one that does."
          it: "Lo spettro non arriva al periodo della struttura ({structure.period_s} s). Fornirne uno che lo comprenda."
      - when: lowest_ratio(site_spectrum, simplified_spectrum) < 1
        status: warning
        message:
          en: "Adopted as given. At T = {period_of_lowest_ratio(site_spectrum, simplified_spectrum):.3f} s it is only {100 * lowest_ratio(site_spectrum, simplified_spectrum):.0f}% of the simplified spectrum for category {benchmark_subsoil}: the analysis deserves a close look."
          it: "Adottato come fornito. A T = {period_of_lowest_ratio(site_spectrum, simplified_spectrum):.3f} s il rapporto con lo spettro semplificato di categoria {benchmark_subsoil} scende a {lowest_ratio(site_spectrum, simplified_spectrum):.2f}: l'analisi va esaminata con attenzione."
      - when: exists(site_spectrum)
        status: pass
        message:
          en: "Adopted as given. At none of its periods is it below the simplified spectrum for category {benchmark_subsoil}."
          it: "Adottato come fornito. In nessuno dei suoi periodi è inferiore allo spettro semplificato di categoria {benchmark_subsoil}."
