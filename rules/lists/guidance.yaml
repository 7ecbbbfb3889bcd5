# The examples of class III that the Circolare gives. They are guidance: where a regional list sets its own
# threshold for the use and the work is below it, the list decides and these entries only warn.
lists:
  - acts: [CIRC-617-2009, CIRC-7-2019]
    unverified: [CIRC-617-2009]
    guidance: true
    gives: required_use_class
    entries:
      - item: "C2.4.2, scuole"
        class: III
        title: {en: Schools, it: Scuole}
        uses: [school, vocational_centre, conservatory, school_gym, school_canteen]
      - item: "C2.4.2, teatri"
        class: III
        title: {en: Theatres, it: Teatri}
        uses: [theatre]
      - item: "C2.4.2, musei"
        class: III
        title: {en: Museums, it: Musei}
        uses: [museum]
