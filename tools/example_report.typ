// An invented calculation report. build_example_reports.py supplies its numbers.
#let job = json(bytes(sys.inputs.job))
#set document(title: "Relazione di calcolo strutturale", date: none)
#set text(lang: "it", size: 10.5pt, hyphenate: false)
#set par(justify: true)
#set heading(numbering: "1.")
#show heading: set block(above: 1.5em, below: 0.9em)
#set table(stroke: 0.4pt + luma(130), inset: (x: 7pt, y: 4.5pt))
#set page(
  paper: "a4",
  margin: (x: 2.3cm, y: 2.5cm),
  header: text(8pt)[Edificio residenziale in Sulmona #h(1fr) Relazione di calcolo, rev. #job.revision],
  footer: context text(8pt)[Esempio inventato, scritto da un modello linguistico #h(1fr) pag. #counter(page).display()],
)
#let listed(head, rows) = align(center, table(
  columns: head.len(),
  align: center,
  fill: (_, row) => if row == 0 { luma(232) },
  ..head.map(strong),
  ..rows.flatten(),
))

#align(center)[
  #text(15pt, weight: "bold")[COMUNE DI SULMONA] \
  Provincia dell'Aquila
  #v(0.8cm)
  #text(13pt)[Costruzione di un edificio residenziale di sei alloggi]
  #v(0.3cm)
  #text(17pt, weight: "bold")[RELAZIONE DI CALCOLO STRUTTURALE]
  #v(0.2cm)
  Data: #job.date
  #v(0.6cm)
]

= Descrizione dell'opera
L'edificio, di nuova costruzione, è destinato a civile abitazione e ha tre piani fuori terra. La struttura è in calcestruzzo
armato, a telaio con più piani e più campate nelle due direzioni, su travi rovesce. È regolare in pianta e in altezza.

= Normativa di riferimento
Il progetto è redatto secondo il D.M. 17 gennaio 2018, «Aggiornamento delle Norme tecniche per le costruzioni», e la
Circolare 21 gennaio 2019, n. 7.

= Materiali e carichi
Si impiegano calcestruzzo C25/30 e acciaio B450C. I carichi caratteristici sugli impalcati sono i seguenti.
#listed(([Impalcato], [G#sub[1] \[kN/m²\]], [G#sub[2] \[kN/m²\]], [Q#sub[k] \[kN/m²\]]), (
  ([Piani], [3,20], [2,90], [2,00]), ([Scale e balconi], [4,00], [1,40], [4,00]), ([Copertura], [3,00], [1,60], [0,50]),
))

= Sito e terreno
Il comune è classificato in zona sismica 1. Le coordinate del sito (ED50) sono: latitudine #job.lat, longitudine #job.lon.
L'area è pianeggiante.

La prova MASW eseguita sul lotto ha dato il profilo seguente; il substrato non è stato raggiunto entro 30 m.
#listed(([Strato], [Descrizione], [Spessore \[m\]], [V#sub[s] \[m/s\]]), job.layers)
Ne risulta V#sub[S,eq] = #job.vs_eq m/s.

#pagebreak()
= Azione sismica
Per l'opera in progetto si assumono i dati seguenti.
#align(center, table(
  columns: (7cm, 4cm),
  align: left,
  [Vita nominale V#sub[N]], [50 anni],
  [Classe d'uso], [II],
  [Coefficiente d'uso C#sub[U]], [1,0],
  [Periodo di riferimento V#sub[R]], [50 anni],
  [Categoria di sottosuolo], job.subsoil,
  [Categoria topografica], [T1],
  [Coefficiente topografico S#sub[T]], [1,00],
))
I parametri di pericolosità, interpolati sul reticolo di riferimento, e quelli dello spettro orizzontale sono:
#listed(
  (
    [Stato \ limite], [T#sub[R] \ \[anni\]], [a#sub[g] \ \[g\]], [F#sub[0]], [T#sub[C]\* \ \[s\]], [S#sub[S]], [C#sub[C]],
    [T#sub[B] \ \[s\]], [T#sub[C] \ \[s\]], [T#sub[D] \ \[s\]],
  ),
  job.states,
)

= Fattore di comportamento
La struttura è progettata in classe di duttilità media (CD “B”). Si adotta il fattore di comportamento q = 3,90, con
smorzamento viscoso ξ = 5%.

= Conclusioni
Le verifiche di resistenza e di rigidezza degli elementi sono riportate nei tabulati allegati e risultano soddisfatte.

#v(1cm)
#align(right)[Il progettista delle strutture]
