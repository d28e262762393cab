# Adverbs that their verb or adjective chooses, into French.
format: 1

rules:
  - {en: "(x / equally.adv)", fr: "(x / à_parts_égales.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / divide.v|share.v|split.v|distribute.v :ARG1-of x)"}
  - {en: "(x / equally.adv)", fr: "(x / tout_aussi.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / *.adj :ARG1-of x)"}
  - {en: "(x / nicely.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / draw.v|do.v|work.v|fit.v|dress.v|decorate.v|write.v|sing.v|play.v :ARG1-of x)"}
  - {en: "(x / happily.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / end.v :ARG1-of x)"}
  - {en: "(x / happily_married.adj)", fr: "(x / heureux_en_ménage.adj)", mainly: en-fr, cost: -2.5}
  - {en: "(x / bitterly.adv)", fr: "(x / terriblement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / cold.adj :ARG1-of x)"}
  - {en: "(x / plainly.adv)", fr: "(x / simplement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / dress.v|dressed.adj|live.v :ARG1-of x)"}
  - {en: "(x / brightly.adv)", fr: "(x / fort.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / shine.v|burn.v :ARG1-of x)"}
  - {en: "(x / quietly.adv)", fr: "(x / doucement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / rain.v|snow.v|knock.v|laugh.v :ARG1-of x)"}
  - {en: "(x / thoroughly.adv)", fr: "(x / à_fond.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / study.v|know.v|examine.v|check.v|wash.v|mix.v|investigate.v|research.v :ARG1-of \
       x)"}
  - {en: "(x / strongly.adv)", fr: "(x / fermement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / speak_out.v|believe.v|oppose.v|object.v|deny.v :ARG1-of x)"}
  - {en: "(x / strongly.adv|highly.adv)", fr: "(x / vivement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / recommend.v|advise.v|suggest.v|urge.v :ARG1-of x)"}
  - {en: "(x / greatly.adv)", fr: "(x / beaucoup.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / differ.v|change.v|vary.v|improve.v|appreciate.v|admire.v|help.v|help_doing.v \
       :ARG1-of x)"}
  - {en: "(x / largely.adv|mostly.adv)", fr: "(x / en_grande_partie.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / due.adj|responsible.adj :ARG1-of x)"}
  - {en: "(x / occasionally.adv)", fr: "(x / de_temps_en_temps.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / *.v :ARG1-of x)"}
  - {en: "(x / anytime.adv)", fr: "(x / n'importe_quand.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x)"}
  - {en: "(x / very_much.adv)", fr: "(x / très.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / alone.adj|alive.adj|afraid.adj|interested.adj :ARG1-of x)"}
  - {en: "(x / almost.adv|nearly.adv)", fr: "(x / presque.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :mood question :tense present)"}
  - {en: "(x / forever.adv)", fr: "(x / depuis_toujours.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :perfect +)",
     unless_en: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / though.adv)", fr: "(x / pourtant.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :tense t)"}
  - {en: "(x / scarcely_ever.adv)", fr: "(x / rarement.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / very_shortly.adv)", fr: "(x / très_bientôt.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / bitterly_cold.adj)", fr: "(x / glacial.adj)", mainly: en-fr, cost: -2.5}
  - {en: "(x / still.adv)", fr: "(x / quand_même.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :ARG1-of (c / although.conj|even_if.conj))"}
  - {en: "(x / still.adv)", fr: "(x / quand_même.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :ARG1-of (c / despite.prep))"}
  - {en: "(x / just.adv)", fr: "(x / simplement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / follow.v :ARG1-of x)"}
  - en: "(v / see_again.v :ARG1-of (x / again.adv))"
    fr: "(v / revoir.v)"
    mainly: en-fr
    cost: -2
  - en: "(v / stay.v|stand.v|sit.v|lie.v|keep.v :ARG1 s :ARG1-of (x / still.adv :ARG1-of (m / \
      very.adv|perfectly.adv|completely.adv)))"
    fr: "(v / rester.v :ARG2 (x / immobile.adj :ARG1 s :ARG1-of (m / parfaitement.adv)))"
    mainly: en-fr
    cost: -2.5
