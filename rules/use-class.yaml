# §2.4.2. The entries are in rules/lists and in each region's folder.
values:
  - gives: use_classes
    title: {en: Use classes, it: Classi d'uso}
    value: "['I', 'II', 'III', 'IV']"
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}

  - gives: has_own_list
    title: {en: A regional list applies, it: Si applica un elenco regionale}
    value: regional_list(required_use_class)
    cites: {OPCM-3274-2003: "art. 2, comma 4"}

  - gives: required_use_class
    in: values
    title: {en: Required use class, it: Classe d'uso richiesta}
    highest: {scale: [I, II, III, IV], otherwise: II, selects: work.uses, enough: declared.use_class}
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}
    reading:
      en: "The use class is the highest that §2.4.2, the State lists or the region's list gives to any of the work's uses."
      it: "La classe d'uso è la più alta tra quelle che il §2.4.2, gli elenchi statali e l'elenco regionale assegnano alle destinazioni dell'opera."

  - gives: highest_possible_use_class
    in: values
    title: {en: Highest class still possible, it: Classe più alta ancora possibile}
    value: ceiling(required_use_class)
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}

  - gives: use_class
    in: values
    title: {en: Use class, it: Classe d'uso}
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}
    first:
      - when: rank(stated(declared.use_class), use_classes) > rank(required_use_class, use_classes)
        value: declared.use_class
      - value: required_use_class

checks:
  - id: use_class.regional_list
    title: {en: Regional list of works, it: Elenco regionale delle opere}
    subject: values.use_class
    applies: given(region) and not has_own_list and not (given(work.uses) and is_private_work)
    cites: {OPCM-3274-2003: "art. 2, comma 4"}
    outcomes:
      - status: warning
        message:
          en: "The regional list of strategic and relevant works was not checked: the program has none for {region} at the project's date. Only the national rules were applied."
          it: "L'elenco regionale delle opere strategiche e rilevanti non è stato verificato: il programma non ne ha uno per la regione {region} alla data del progetto. Sono state applicate le sole norme nazionali."

  - id: use_class.guidance
    title: {en: Use class, it: Classe d'uso}
    subject: values.use_class
    applies: guidance_set_aside(required_use_class) and use_class == required_use_class
    cites: {CIRC-617-2009: "C2.4.2", CIRC-7-2019: "C2.4.2"}
    unverified: [CIRC-617-2009]
    reading:
      en: "Where a region's list sets its own threshold for schools, theatres or museums and it is not met, the list decides."
      it: "Se l'elenco regionale fissa una propria soglia per scuole, teatri o musei e questa non è raggiunta, prevale l'elenco."
    outcomes:
      - status: warning
        message:
          en: "The work is below the threshold in the list of {region}, so class {required_use_class} is enough. The circular, though, puts schools, theatres and museums in class III."
          it: "L'opera è sotto la soglia dell'elenco della regione {region}: è sufficiente la classe {required_use_class}. La Circolare, però, colloca scuole, teatri e musei in classe III."
