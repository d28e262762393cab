# French adjectives: feminine | masculine plural. See docs/lexicon.md.
format: 1

adjective:
  rows:
    masculine: {cells: gender=masc num=sg}
    feminine: {cells: gender=fem num=sg}
    masculine_plural: {cells: gender=masc num=pl, from: masculine, endings: {_: s, s: s, x: x}}
    feminine_plural: {cells: gender=fem num=pl, from: feminine, endings: {_: s}}
  parts: feminine | masculine_plural | feminine_plural
  head: first
  compounds:
    "(en|de|à|au|aux|du|sans|hors|sur|sous|par|pour|comme)_ d' bon_marché": marron
    "(bleu|vert|rouge|gris|jaune|brun|rose)[-_] (nord|sud)-(est|ouest)$": marron
    "(bien|mieux|mal|peu|non|très|trop|plus|moins|tout)_[^_]+$": "2"

  models:
    grand: {parts: grande, ends: $, words: meilleur mineur majeur}
    rouge: {parts: rouge, ends: e o, words: sympa snob chic kaki gay vainqueur}
    gris: {parts: grise, ends: s}
    marron:
      parts: marron | marron | marron
      words: orange turquoise or argent crème marine olive noisette super extra cool standard
        bien mal debout nord sud est ouest arrière avant bio pop rock sexy zen gratis ok
        plus moins express vidéo audio web porno canon maximum minimum champagne zinzin
    heureux: {parts: heureuse, ends: eux oux}
    actif: {parts: active, ends: f}
    bref: brève
    ancien: {parts: ancienne, ends: ien éen yen ïen on, words: paysan}
    cruel: {parts: cruelle, ends: el eil, words: nul gentil}
    premier: {parts: première, ends: er}
    muet: {parts: muette, ends: et, words: sot vieillot pâlot boulot}
    complet: {parts: complète, ends: complet concret discret secret inquiet, words: désuet replet}
    normal: {parts: normale | normaux, ends: al}
    banal: {parts: banale, words: fatal natal naval bancal}
    final: {parts: finale | finaux/finals, words: glacial idéal}
    menteur: {parts: menteuse, ends: eur, words: flatteur prometteur porteur chanteur acheteur}
    supérieur: {parts: supérieure, ends: érieur}
    créateur: {parts: créatrice, ends: "[aciou]teur pteur"}
    enchanteur: {parts: enchanteresse, words: vengeur}
    gros: {parts: grosse, words: bas gras las épais métis}
    exprès: expresse
    beau: {parts: belle | beaux, ends: eau}
    vieux: vieille
    fou: {parts: folle, words: mou}
    doux: douce
    faux: fausse
    roux: rousse
    blanc: {parts: blanche, words: franc}
    sec: sèche
    frais: fraîche
    public: {parts: publique, words: turc caduc laïc}
    grec: grecque
    long: {parts: longue, words: oblong}
    aigu: {parts: aiguë/aigüe, ends: gu}
    favori: favorite
    rigolo: rigolote
    malin: {parts: maligne, words: bénin}
    tiers: tierce
    andalou: andalouse
    hébreu: hébraïque | hébreux
    traître: traîtresse
    maître: maîtresse
    tout: toute | tous
    tout-puissant: toute-puissante
    dû: due | dus
