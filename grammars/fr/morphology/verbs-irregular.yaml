# French irregular verbs: present | simple past | participle | future. A form after / is read and
# not written, and - is a form that does not exist.
format: 1

verb:
  models:
    être:
      parts: suis es est sommes êtes sont | fus | été été été été | serai
      imperfect: étais
      subjunctive: sois sois soit soyons soyez soient
      imperative: sois soyons soyez
    avoir:
      parts: ai as a avons avez ont | eus | eu | aurai
      subjunctive: aie aies ait ayons ayez aient
      imperative: aie ayons ayez
      gerund: ayant
    aller:
      parts: vais vas va allons allez vont | | | irai
      subjunctive: aille ailles aille allions alliez aillent
      imperative: va allons allez

    # -ir
    partir:
      parts: pars pars part partons partez partent | partis | parti
      ends: sentir
      words: repartir départir sortir ressortir mentir démentir repentir
    dormir:
      parts: dors dors dort dormons dormez dorment | dormis | dormi
      ends: dormir
    servir:
      parts: sers sers sert servons servez servent | servis | servi
      ends: servir
    venir:
      parts: viens viens vient venons venez viennent | vins | venu | viendrai
      ends: venir tenir
    ouvrir:
      parts: ouvre ouvres ouvre ouvrons ouvrez ouvrent | ouvris | ouvert
      ends: ouvrir ffrir
    cueillir:
      parts: cueille cueilles cueille cueillons cueillez cueillent | cueillis | cueilli | cueillerai
      ends: cueillir
    assaillir:
      parts: assaille assailles assaille assaillons assaillez assaillent | assaillis | assailli
      words: tressaillir défaillir
    bouillir: bous bous bout bouillons bouillez bouillent | bouillis | bouilli
    courir:
      parts: cours cours court courons courez courent | courus | couru | courrai
      ends: courir
    mourir: meurs meurs meurt mourons mourez meurent | mourus | mort | mourrai
    acquérir:
      parts: acquiers acquiers acquiert acquérons acquérez acquièrent | acquis | acquis | acquerrai
      ends: quérir
    fuir:
      parts: fuis fuis fuit fuyons fuyez fuient | fuis | fui
      words: enfuir
    vêtir:
      parts: vêts vêts vêt vêtons vêtez vêtent | vêtis | vêtu
      ends: vêtir
    haïr: hais hais hait haïssons haïssez haïssent | haïs | haï
    ouïr: ois ois oit oyons oyez oient | ouïs | ouï
    gésir: gis gis gît gisons gisez gisent | - | - | -

    # -oir
    voir:
      parts: vois vois voit voyons voyez voient | vis | vu | verrai
      words: revoir entrevoir
    prévoir: prévois prévois prévoit prévoyons prévoyez prévoient | prévis | prévu
    pourvoir:
      parts: pourvois pourvois pourvoit pourvoyons pourvoyez pourvoient | pourvus | pourvu
      words: dépourvoir
    recevoir:
      parts: reçois reçois reçoit recevons recevez reçoivent | reçus | reçu | recevrai
      ends: cevoir
    devoir:
      parts: dois dois doit devons devez doivent | dus | dû due dus dues | devrai
      words: redevoir
    pouvoir:
      parts: peux peux peut pouvons pouvez peuvent | pus | pu pu pu pu | pourrai
      subjunctive: puisse
      imperative: "-"
    vouloir:
      parts: veux veux veut voulons voulez veulent | voulus | voulu | voudrai
      subjunctive: veuille veuilles veuille voulions vouliez veuillent
      imperative: veuille veuillons veuillez
    savoir:
      parts: sais sais sait savons savez savent | sus | su | saurai
      subjunctive: sache
      imperative: sache sachons sachez
      gerund: sachant
      words: assavoir
    valoir:
      parts: vaux vaux vaut valons valez valent | valus | valu | vaudrai
      subjunctive: vaille vailles vaille valions valiez vaillent
      ends: valoir
    prévaloir: prévaux prévaux prévaut prévalons prévalez prévalent | prévalus | prévalu | prévaudrai
    mouvoir: meus meus meut mouvons mouvez meuvent | mus | mû mue mus mues | mouvrai
    émouvoir:
      parts: émeus émeus émeut émouvons émouvez émeuvent | émus | ému | émouvrai
      words: promouvoir
    asseoir:
      present: assieds/assois assieds/assois assied/assoit asseyons/assoyons asseyez/assoyez
        asseyent/assoient
      simple_past: assis
      participle: assis
      future: assiérai/assoirai
      words: rasseoir
    surseoir: sursois sursois sursoit sursoyons sursoyez sursoient | sursis | sursis
    déchoir:
      parts: déchois déchois déchoit déchoyons déchoyez déchoient | déchus | déchu
      ends: choir
    falloir:
      parts: "- - faut - - - | fallus | fallu fallu fallu fallu | faudrai"
      imperfect: fallais
      subjunctive: faille
      gerund: "-"
      only: pn=s3
    pleuvoir:
      parts: "- - pleut - - pleuvent | plus | plu plu plu plu | pleuvrai"
      imperfect: pleuvais
      only: pn=s3|p3

    # -re
    prendre:
      parts: prends prends prend prenons prenez prennent | pris | pris
      ends: prendre
    rompre:
      parts: romps romps rompt rompons rompez rompent | rompis | rompu
      ends: rompre
    battre:
      parts: bats bats bat battons battez battent | battis | battu
      ends: battre
    mettre:
      parts: mets mets met mettons mettez mettent | mis | mis
      ends: mettre
    foutre: fous fous fout foutons foutez foutent | - | foutu
    vaincre:
      parts: vaincs vaincs vainc vainquons vainquez vainquent | vainquis | vaincu
      ends: vaincre
    peindre:
      parts: peins peins peint peignons peignez peignent | peignis | peint
      ends: indre
    coudre:
      parts: couds couds coud cousons cousez cousent | cousis | cousu
      ends: coudre
    moudre:
      parts: mouds mouds moud moulons moulez moulent | moulus | moulu
      ends: moudre
    résoudre: résous résous résout résolvons résolvez résolvent | résolus | résolu
    dissoudre:
      parts: dissous dissous dissout dissolvons dissolvez dissolvent | dissolus
      participle: dissous/dissout dissoute dissous dissoutes
      words: absoudre
    connaître:
      present: connais connais connaît/connait connaissons connaissez connaissent
      simple_past: connus
      participle: connu
      future: connaîtrai/connaitrai
      infinitive: connaître/connaitre
      ends: aître
    naître:
      parts: nais nais naît/nait naissons naissez naissent | naquis | né
      words: renaître
    croître: croîs croîs croît croissons croissez croissent | crûs | crû crue crus crues
    accroître:
      parts: accrois accrois accroît accroissons accroissez accroissent | accrus | accru
      words: décroître
    croire: crois crois croit croyons croyez croient | crus | cru
    boire: bois bois boit buvons buvez boivent | bus | bu
    faire:
      parts: fais fais fait faisons faites font | fis | fait | ferai
      subjunctive: fasse
      ends: faire
    plaire:
      parts: plais plais plaît/plait plaisons plaisez plaisent | plus | plu plu plu plu
      ends: plaire
    taire: tais tais tait taisons taisez taisent | tus | tu
    extraire:
      parts: extrais extrais extrait extrayons extrayez extraient | - | extrait
      ends: raire
    dire:
      parts: dis dis dit disons dites disent | dis | dit
      words: redire
    interdire:
      parts: interdis interdis interdit interdisons interdisez interdisent | interdis | interdit
      ends: dire
      words: confire frire
    maudire: maudis maudis maudit maudissons maudissez maudissent | maudis | maudit
    lire:
      parts: lis lis lit lisons lisez lisent | lus | lu
      ends: lire
    écrire:
      parts: écris écris écrit écrivons écrivez écrivent | écrivis | écrit
      ends: crire
    rire:
      parts: ris ris rit rions riez rient | ris | ri ri ri ri
      words: sourire
    suffire: suffis suffis suffit suffisons suffisez suffisent | suffis | suffi suffi suffi suffi
    circoncire:
      parts: circoncis circoncis circoncit circoncisons circoncisez circoncisent | circoncis
      participle: circoncis
    conduire:
      parts: conduis conduis conduit conduisons conduisez conduisent | conduisis | conduit
      ends: uire
    nuire:
      parts: nuis nuis nuit nuisons nuisez nuisent | nuisis | nui nui nui nui
      words: luire reluire
    suivre:
      parts: suis suis suit suivons suivez suivent | suivis | suivi
      ends: suivre
    vivre:
      parts: vis vis vit vivons vivez vivent | vécus | vécu
      ends: vivre
    conclure:
      parts: conclus conclus conclut concluons concluez concluent | conclus | conclu
      ends: clure
    inclure: inclus inclus inclut incluons incluez incluent | inclus | inclus
    clore:
      parts: clos clos clôt closons closez closent | - | clos
      ends: clore
