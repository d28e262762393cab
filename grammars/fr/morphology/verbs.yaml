# French conjugation: how each tense is formed, and the regular verbs. See docs/lexicon.md.
format: 1

verb:
  rows:
    infinitive: {cells: form=infinitive}
    present:
      cells: form=present pn=s1|s2|s3|p1|p2|p3
      from: infinitive
      endings:
        er: e es e ons ez ent
        cer: ce ces ce çons cez cent
        ger: ge ges ge geons gez gent
    imperfect:
      cells: form=imperfect pn=s1|s2|s3|p1|p2|p3
      from: present.4
      endings:
        ons: ais ais ait ions iez aient
        çons: çais çais çait cions ciez çaient
        geons: geais geais geait gions giez geaient
        ais: ais ais ait ions iez aient
    simple_past:
      cells: form=simple_past pn=s1|s2|s3|p1|p2|p3
      from: infinitive
      endings:
        er: ai as a âmes âtes èrent
        cer: çai ças ça çâmes çâtes cèrent
        ger: geai geas gea geâmes geâtes gèrent
        is: is is it îmes îtes irent
        us: us us ut ûmes ûtes urent
        ûs: ûs ûs ût ûmes ûtes ûrent
        ïs: ïs ïs ït ïmes ïtes ïrent
        ins: ins ins int înmes întes inrent
    future:
      cells: form=future pn=s1|s2|s3|p1|p2|p3
      from: infinitive
      endings:
        r: rai ras ra rons rez ront
        re: rai ras ra rons rez ront
        rai: rai ras ra rons rez ront
    conditional:
      cells: form=conditional pn=s1|s2|s3|p1|p2|p3
      from: future
      endings: {ai: ais ais ait ions iez aient}
    subjunctive:
      cells: form=subjunctive pn=s1|s2|s3|p1|p2|p3
      from: present.6 present.6 present.6 imperfect.4 imperfect.5 present.6
      endings: {ent: e es e ions iez ent, e: e es e ions iez ent}
    imperfect_subjunctive:
      cells: form=imperfect_subjunctive pn=s1|s2|s3|p1|p2|p3
      from: simple_past.2
      endings:
        as: asse asses ât assions assiez assent
        is: isse isses ît issions issiez issent
        us: usse usses ût ussions ussiez ussent
        ûs: ûsse ûsses ût ûssions ûssiez ûssent
        ïs: ïsse ïsses ït ïssions ïssiez ïssent
        ins: insse insses înt inssions inssiez inssent
    imperative:
      cells: form=imperative pn=s2|p1|p2
      from: present.1 present.4 present.5
    gerund: {cells: form=gerund, from: imperfect, endings: {ais: ant}}
    participle:
      cells: form=participle num=sg|pl gender=masc|fem
      from: infinitive
      endings: {er: é ée és ées, s: s se s ses, _: _ e s es}
  parts: present | simple_past | participle | future
  head: first

  models:
    aimer: {ends: er}
    placer: {ends: cer}
    manger: {ends: ger}
    lever:
      parts: lève lèves lève levons levez lèvent | | | lèverai
      shape: e([^aeiouéè]+)er
      ends: e[mnpsv]er evrer
    acheter:
      parts: achète achètes achète achetons achetez achètent | | | achèterai
      words: racheter haleter fureter crocheter corseter fileter
    geler:
      parts: gèle gèles gèle gelons gelez gèlent | | | gèlerai
      ends: geler modeler
      words: peler celer déceler receler ciseler démanteler écarteler marteler harceler
    appeler:
      parts: appelle appelles appelle appelons appelez appellent | | | appellerai
      ends: eler
    jeter:
      parts: jette jettes jette jetons jetez jettent | | | jetterai
      ends: eter
    dépecer: dépèce dépèces dépèce dépeçons dépecez dépècent | | | dépècerai
    céder:
      parts: cède cèdes cède cédons cédez cèdent | | | céderai/cèderai
      shape: é([^aeiouéè]+|[gq]u)er
      ends: é[bdlmnprstv]er é[bcgtv][hlnr]er é[gq]uer
    protéger:
      parts: protège protèges protège protégeons protégez protègent | | | protégerai/protègerai
      ends: éger
    rapiécer: rapièce rapièces rapièce rapiéçons rapiécez rapiècent
    nettoyer:
      parts: nettoie nettoies nettoie nettoyons nettoyez nettoient | | | nettoierai
      ends: "[ou]yer"
    payer:
      present: paie/paye paies/payes paie/paye payons payez paient/payent
      future: paierai/payerai
      ends: ayer
    envoyer:
      parts: envoie envoies envoie envoyons envoyez envoient | | | enverrai
      words: renvoyer
    finir:
      parts: finis finis finit finissons finissez finissent | finis | fini
      ends: ir
      words: répartir impartir assortir asservir
    vendre:
      parts: vends vends vend vendons vendez vendent | vendis | vendu
      ends: dre
