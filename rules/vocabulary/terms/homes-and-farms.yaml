# Homes, farms and the small works that go with them.
terms:
  work.uses:
    - means: dwelling
      words: >-
        abitazione, abitativo, abitativa, residenziale, alloggio, appartamento, unità abitativa, unità immobiliare residenziale,
        plurifamiliare, pluriabitativo, palazzina, condominiale, casa popolare, casa di civile abitazione, casa a torre,
        edilizia popolare, edilizia convenzionata, edilizia sovvenzionata, ERP, housing sociale, social housing, cohousing,
        monolocale, bilocale, trilocale, attico, mansarda, loft, canonica, casa canonica, casa parrocchiale, casa del custode,
        home, dwelling, apartment, flat, residential, housing, apartment block
    - {means: dwelling, vague: true, words: "casa, residenza, house"}
    - {means: dwelling, named: true, words: "condominio"}
    - means: dwelling
      implies: {low_rise: true}
      named: true
      words: >-
        villetta, villino, unifamiliare, monofamiliare, bifamiliare, trifamiliare, quadrifamiliare, casa unifamiliare,
        casa monofamiliare, casa bifamiliare, casa singola, casa indipendente, casa a schiera, casa colonica, casa rurale,
        casa di campagna, casa padronale, casa in legno, seconda casa, abitazione rurale, chalet, baita, dependance, bungalow, trullo,
        detached house, family house, terraced house, cottage
    - {means: dwelling, implies: {low_rise: true}, vague: true, words: "villa, casale, casolare, cascina, cascinale, masseria"}
    - means: student_residence
      words: >-
        residenza universitaria, residenza per studenti, residenza studentesca, alloggio per studenti, alloggio universitario,
        collegio, collegio universitario, convitto, dormitorio universitario, student housing
    - means: guest_house
      named: true
      words: >-
        agriturismo, agrituristico, agrituristica, ricettiva extra alberghiera, ricettiva extralberghiera,
        bed and breakfast, b b, affittacamere, casa vacanze, casa per ferie, foresteria,
        rifugio, rifugio alpino, campeggio, camping, country house, dormitorio, convento, monastero, seminario, casa religiosa,
        casa di accoglienza, centro di accoglienza, casa famiglia, casa rifugio, guest house
    - means: hotel
      named: true
      words: >-
        hotel, albergo, alberghiero, alberghiera, ricettivo, ricettiva, turistico ricettivo, turistico ricettiva, residence,
        residenza turistica, residenza turistico alberghiera, resort, villaggio turistico, locanda, ostello, hostel
    - means: private_garage
      role: lesser
      beside: {farm_building: farm_building}
      words: autorimessa, garage, box, posto auto, posto auto coperto, parcheggio privato, parcheggio pertinenziale, parcheggio condominiale

    - means: farm_building
      words: >-
        agricolo, agricola, zootecnico, zootecnica, annesso agricolo, annesso rustico, annesso rurale, fienile, stalla, ovile, porcilaia,
        pollaio, scuderia, allevamento, avicolo, bestiame, bovino, suino, ovino, caprino, bufalino, vitellaia, ricovero animali,
        box per cavalli, mungitura, insilato, stabulazione, concimaia, letamaia, vasca liquami, vasca per liquami, foraggio, fieno, rotoballa, paglia,
        granaio, pagliaio, serra, tunnel agricolo, vivaio, essiccatoio, malga, casera, trattore, barn, stable, cowshed, greenhouse, farm, agricultural
    # An old country building may be a house or a barn.
    - {means: other_building, role: generic, words: "fabbricato rurale, edificio rurale, rustico, rudere"}
    - means: silo
      role: lesser
      words: silo, silos, sili, silo per cereali, silo per mangimi

    - means: minor_work
      role: accessory
      # A canopy "at the school" may or may not be the school's.
      within: {public_use: other_building}
      words: >-
        tettoia, pensilina, pergolato, pergola, pergotenda, gazebo, portico, porticato, veranda, loggia, carport,
        ricovero attrezzi, deposito attrezzi, casetta, capanno, ripostiglio, locale tecnico, vano tecnico, centrale termica,
        serra solare, serra bioclimatica, pensilina fotovoltaica, tettoia fotovoltaica, guardiola, portineria, dehors, pertinenza,
        accessorio, insegna, totem, cartellone, impianto pubblicitario, canopy, porch, outbuilding, garden shed
    - {means: minor_work, role: accessory, implies: {occasional_presence: true}, words: "legnaia, woodshed"}
    - means: minor_work
      role: part
      words: >-
        soppalco, scala, scala di emergenza, scala antincendio, scala di sicurezza, vano scala, ascensore, vano ascensore,
        piattaforma elevatrice, elevatore, montacarichi, solaio, tetto, copertura, sottotetto, lastrico solare, balcone, terrazzo,
        terrazza, abbaino, cerchiatura, apertura, vano porta, parete portante, muro portante, rampa, porzione, linea vita, mezzanine, roof, stair
    - means: swimming_pool
      beside: {education: school_gym}
      words: piscina, vasca natatoria, swimming pool, pool
    - {means: swimming_pool, implies: {open_to_public: false}, words: "piscina privata, piscina ad uso privato, piscina interrata ad uso privato, piscina pertinenziale, piscina condominiale, private pool"}
    - means: garden_wall
      role: apart
      words: >-
        recinzione, muro di recinzione, muro di cinta, muro di confine, muretto, cancello, cancellata, muro del giardino,
        boundary wall, fence

    - means: other_building
      role: generic
      words: edificio, fabbricato, immobile, costruzione esistente, corpo di fabbrica, stabile, palazzo, aggregato, manufatto, unità immobiliare, building
    - means: other_building
      words: >-
        castello, rocca, fortezza, torre civica, torre dell'orologio, torre medievale, mura urbiche, mura castellane, canile, canile rifugio, gattile,
        clinica veterinaria, ambulatorio veterinario, ospedale veterinario, pensione per cani, centro ricerche, centro di ricerca,
        laboratorio di ricerca, osservatorio, bagno pubblico, info point, centro visite, casa funeraria, sala del commiato
