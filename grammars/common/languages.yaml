# What tells languages apart: their commonest words, and regular expressions for spellings that
# are typical of them. The earlier language wins a tie. See docs/text.md.
format: 1

languages:
  - code: en
    name: English
    common: >-
      the a an of to in on at by for with from as into about and or but not no if so than that this
      these those there here it its i you he she we they me him her us them my your his our their
      is are was were be been am has have had do does did will would can could should must may
      what who which when where why how all some any very too up out yes please thanks hello
      i' it' you' we' they' that' don' can' isn' didn' doesn' won' let' s t
    spelling: th wh sh ght ing$ ed$ ly$ ness$ [^aeiou]y$ ow ay$ oo ea(?!u)
  - code: fr
    name: French
    common: >-
      le la les l' un une des du de d' à au aux en dans sur pour par avec sans chez et ou mais si
      que qu' qui quoi où ne n' pas plus non oui je j' tu il elle on nous vous ils elles me m' te
      t' se s' lui leur moi toi y ce c' ça cet cette ces mon ma mes ton ta tes son sa ses notre
      votre nos vos est sont suis es sommes êtes était été a ai as avons avez ont fait faut va
      tout tous très bien comme quand comment pourquoi merci bonjour
    spelling: "[éèêàùçâîôûëïœ] eau eux?$ aux$ ez$ oi[rstx] ais$ ait$ ique eur ill[eo]"
  - code: und
    name: another language
    spelling: >-
      [\u0530-\u058f\u0700-\u08ff\u0980-\u0dff\u0e80-\u10ff\u1200-\u18af] [\u1ea0-\u1ef9ơưđ]
  - code: es
    name: Spanish
    common: >-
      el la los las un una unos unas de del al a en con por para sin sobre y o pero que qué no sí
      si yo tú él ella usted nosotros ellos me te se lo le les mi mis tu su sus este esta esto ese
      eso es son soy eres está están estoy estás era fue ha he han hay tiene tengo quiero puede muy
      más como cómo cuando dónde donde porque todo bien aquí hoy hola gracias buenos buenas días
      favor casa ¿ ¡
    spelling: "[ñáíóú] ción dad$ [ai]d[oa]s?$ mente$ ie[nr][^t] ue[bcglnrs]. [^aeiou][oa]s?$"
  - code: de
    name: German
    common: >-
      der die das den dem des ein eine einen einem einer und oder aber nicht kein keine ich du er
      sie es wir ihr mich mir dich dir sich uns ihnen mein meine dein ist sind bin bist war hat
      habe haben wird werden kann muss will zu zum zur in im an am auf aus bei mit nach von vom
      für über um dass wenn wie was wer wo warum auch noch nur sehr so hier heute ja nein danke
      bitte guten gut morgen tag geht
    spelling: "[äöüß] sch cht ung$ [kh]eit$ lich tz ei[bcns] [^aeiou]en$ z[uw] [aeiou]h[lmnr]"
  - code: it
    name: Italian
    common: >-
      il lo la i gli le l' un uno una di del della dei delle a al alla da dal in nel nella con su
      sul sulla per e è o ma che chi non sì se io tu lui lei noi voi mi ti si ci mio mia suo sua
      questo questa sono sei siamo era ho hai ha hanno come dove dov' perché quando molto più anche
      tutto bene oggi ciao grazie buongiorno sto stai casa
    spelling: "[ìò] [^aeiou]à$ zion zz cch gli (?:tt|ll|cc|ss|nn)[oai]$ [^aeiou][oai]$ mente$"
  - code: pt
    name: Portuguese
    common: >-
      o a os as um uma de do da dos das em no na nos nas ao à com por pelo pela para sem e ou mas
      que não sim se eu tu ele ela você nós eles me te meu minha seu sua este esta isto isso é são
      sou está estou estão foi tem tenho há muito mais como quando onde porque tudo bem hoje olá
      obrigado obrigada bom boa dia casa
    spelling: "[ãõáíóú] ç[aoã] [ln]h[aeo] dade$ [ai]d[oa]s?$ mente$ eir[oa] [^aeiou][oa]s?$"
  - code: nl
    name: Dutch
    common: >-
      de het een en of maar niet geen ik je jij hij zij ze wij we u mij me mijn zijn haar is ben
      bent was heeft heb hebben wordt kan wil zal te in op aan van voor met naar uit bij om over
      dat dit die deze er hier wat wie waar hoe ook nog zeer heel goed ja nee dank hallo gaat
    spelling: ij aa uu oe[dkprt] ui[dkz] sch cht ^z[aeiow] ^ge.*[dt]$ [^aeiou]en$
  - code: sv
    name: Swedish, Danish or Norwegian
    common: >-
      och og att at det den en ett et är er jag jeg du han hon hun vi de inte ikke på av af til
      till för for med som har var om men min här hej tack tak takk
    spelling: "[åøæäö] kj ^hv sj"
  - code: pl
    name: Polish
    common: i w z na do nie się to jest są że co jak ale tak ja ty on ona mam dla od po czy bardzo
    spelling: "[ąćęłńśźż] [scr]z dz ych$ ego$"
  - code: cs
    name: Czech
    common: a v se na je to že s z do ale jak co jsem jsou není pro tak ano ne velmi
    spelling: "[ěřůčšžňťďý]"
  - code: ro
    name: Romanian
    common: și în de la un o cu pe nu este sunt că care pentru din eu mai foarte
    spelling: "[ășțţ] ul$ ului$"
  - code: tr
    name: Turkish
    common: bir ve bu için ile çok ben sen biz değil var yok ne mi evet merhaba
    spelling: "[ğış] yor l[ae]r$ [öü]"
  - code: fi
    name: Finnish
    common: ja on ei se että hän minä sinä olen ovat mutta kun niin tämä kiitos
    spelling: ää yy uu ii kk ss[aä]$ ll[aä]$ nen$
  - code: ru
    name: Russian
    common: и не что это я он она мы вы как в на с да нет
    spelling: ^[а-яё]+$
  - code: uk
    name: Ukrainian
    common: і не що це я він вона ми ви як в на з так ні
    spelling: ^[а-щьюяіїєґ]+$
  - {code: el, name: Greek, spelling: '[\u0370-\u03ff]{2}'}
  - {code: he, name: Hebrew, spelling: '[\u0590-\u05ff]'}
  - {code: ar, name: Arabic, spelling: '[\u0600-\u06ff]'}
  - {code: hi, name: Hindi, spelling: '[\u0900-\u097f]'}
  - {code: th, name: Thai, spelling: '[\u0e00-\u0e7f]'}
  - {code: ko, name: Korean, spelling: '[\uac00-\ud7af]'}
  - {code: zh, name: Chinese, spelling: '^[\u4e00-\u9fff]+$'}
  - {code: ja, name: Japanese, spelling: '[\u3040-\u30ff\u4e00-\u9fff]'}
