# The declared use class, against the required one.
checks:
  - id: review.use_class
    title: {en: Use class, it: Classe d'uso}
    subject: declared.use_class
    applies: given(declared.use_class)
    declared: declared.use_class
    expected: required_use_class
    replaces: use_class
    cites_from: required_use_class
    outcomes:
      - when: declared.use_class == highest_possible_use_class == required_use_class
        status: pass
        message: {en: "Declared {declared.use_class}, required {required_use_class}.", it: "Dichiarata {declared.use_class}, richiesta {required_use_class}."}
      - when: rank(declared.use_class, use_classes) >= rank(highest_possible_use_class, use_classes)
        status: pass
        direction: safe
        message:
          en: "Declared {declared.use_class}, where at least {required_use_class} is required. The client may choose a higher class, and it was adopted."
          it: "Dichiarata {declared.use_class}, dove è richiesta almeno la {required_use_class}. Il committente può scegliere una classe superiore, che è stata adottata."
      - when: rank(declared.use_class, use_classes) < rank(floor(required_use_class), use_classes)
        status: fail
        direction: unsafe
        message:
          en: "Declared {declared.use_class}, but class {required_use_class} is required: on the unsafe side."
          it: "Dichiarata {declared.use_class}, ma è richiesta la classe {required_use_class}: a sfavore di sicurezza."
      - status: unknown
        needs: settled(required_use_class)
        message:
          en: "Declared {declared.use_class}. The missing facts could make the required class anything from {floor(required_use_class)} to {highest_possible_use_class}."
          it: "Dichiarata {declared.use_class}. Secondo i dati mancanti, la classe richiesta può andare dalla {floor(required_use_class)} alla {highest_possible_use_class}."
