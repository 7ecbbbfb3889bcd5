# The words around the uses in a title of works, and what each does to the terms that follow it.
# The roles are described in the manual's page on uses.
terms:
  work.uses:
    - role: link
      words: >-
        di, d, del, dello, della, dell, dei, degli, delle, il, lo, la, l, i, gli, le, un, uno, una, per, nel, nello, nella,
        nell, nei, negli, nelle, the, of, an, for, s
    - role: and
      words: e, ed, o, od, nonché, and, or
    - role: with
      words: con, oltre, comprensivo, comprensiva, compreso, compresa, comprendente, più, with
    - role: without
      words: non, senza, privo, priva, escluso, esclusa, no, not, without
    - role: works
      words: >-
        ampliamento, sopraelevazione, soprelevazione, ristrutturazione, restauro, risanamento, adeguamento, miglioramento,
        consolidamento, rinforzo, rafforzamento, riparazione, intervento locale, extension, retrofit
      hint:
        en: is work on an existing building, not a use. Describe it under `existing`, and give here what the building is used for.
        it: è un intervento su una costruzione esistente, non un uso. Descriverlo in `existing` e indicare qui la destinazione dell'edificio.
    - role: works
      words: >-
        realizzazione, costruzione, ricostruzione, edificazione, ripristino, rifacimento,
        manutenzione, messa in sicurezza, completamento, riqualificazione, rigenerazione, sistemazione, installazione, posa,
        sostituzione, allargamento, ammodernamento, potenziamento, efficientamento, creazione, formazione, inserimento,
        urbanizzazione, lavori, intervento, interventi, progetto, progettazione, variante, sanatoria, verifica, valutazione, relazione,
        oggetto, nuovo, nuova, nuovi, nuove, construction, new
    - role: conversion
      words: >-
        cambio, mutamento, trasformazione, conversione, riconversione, recupero, riuso, rifunzionalizzazione, adattamento,
        adibire, adibirsi, destinare, destinarsi, trasformare, convertire, trasformato, trasformata, conversion, converted
    - role: from
      words: da, from
    - role: into
      words: a, ad, in, come, quale, into, to, as
    - role: purpose
      words: >-
        uso, usi, destinazione, adibito, adibita, adibiti, adibite, destinato, destinata, destinati, destinate, fini, scopo,
        ospitante, ospitare, ora, oggi, used
    - role: former
      words: ex, former
    - role: demolition
      words: demolizione, abbattimento, rimozione, smontaggio, in luogo, al posto, in sostituzione, sul sedime, demolition
    - role: serving
      words: >-
        a servizio, al servizio, di servizio, annesso, annessa, annessi, annesse, pertinenziale, pertinenziali,
        di pertinenza, interno, interna, all'interno, a protezione, a sostegno
    - role: "on"
      words: su, sul, sullo, sulla, sull, sui, sugli, sulle, sopra, sotto, al, allo, alla, all, ai, agli, alle, "on", over
    - role: setting
      words: >-
        presso, c o, lungo, nell'area, nel cortile, nel giardino, nel piazzale, nel parco, accesso, collegamento, attraversamento,
        scavalco, at, along
    - role: address
      words: >-
        via, viale, v le, vicolo, piazza, p zza, p za, piazzale, piazzetta, largo, corso, c so, lungomare, salita, borgo, borgata,
        località, loc, frazione, fraz, contrada, c da, rione, quartiere, zona, area, lotto, comparto, lottizzazione, foglio, particella,
        mappale, città metropolitana, area metropolitana, comune, provincia, regione, torrente, fiume, rio, fosso, lago, monte, san, sant, santa, santo, santi, madonna, km,
        vicino, vicina, vicinanze, pressi, prossimità, adiacente, adiacenti, adiacenza, accanto, fronte, antistante, retrostante,
        prospiciente, confinante, confine, dietro, angolo, tra, fra, denominato, denominata, intitolato, intitolata,
        proprietà, committente, ditta, società, impresa, sig, street, near, next to, opposite
    # Goods: what they are for is no use of the building, as in "arredi scolastici".
    - role: address
      words: arredi, articoli, forniture, abbigliamento, macchinari, ricambi
    # Words that name no use and change none. Some begin like a term, and keep it from being found.
    - role: filler
      words: >-
        esistente, esistenti, sito, sita, siti, site, ubicato, ubicata, posto, posta in opera, poste in opera, posti, in corso d'opera,
        sismico, sismica, statico, statica, strutturale, strutturali, struttura, strutture, opere, opera, locale, locali, edilizia,
        edilizio, straordinaria, conservativo, energetico, parziale, totale, definitivo, esecutivo, sicurezza, vulnerabilità,
        cemento, armato, armata, calcestruzzo, c, ca, cls, acciaio, legno, lamellare, xlam, muratura, portante, metallico, metallica,
        carpenteria, prefabbricato, prefabbricata, prefabbricati, piano, piani, livello, livelli, terra, fuori, primo, secondo,
        interrato, interrata, seminterrato, seminterrata, elevazioni, due, tre, quattro, cinque, sei, n, piccolo, piccola, grande,
        privato, privata, isolato, isolata, singola, indipendente, multipiano, monopiano, storico, storica, danneggiato, danneggiata,
        danno, danni, centro storico, misto, mista, complesso, ordinaria, esterno, esterna,
        sisma, relativo, relativa, relative, relativi, sede, mediante, tipo, civile, ponte termico, ponti termici, deposito sismico,
        deposito del progetto, genio civile, ufficio sismico, piano casa, cassaforma, impianto elettrico, impianti, piano terra,
        abbattimento barriere, abbattimento delle barriere, permesso di costruire, scia, pnrr, sisma bonus, sismabonus, superbonus, servizi igienici, servizi, existing, private, small
