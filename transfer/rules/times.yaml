# Days, dates, hours, ages and lengths of time.
format: 1

rules:
  # French names a day with no preposition.
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time))"
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n))"
    unless_fr: ["(p :ARG2 (y :quant q))", "(p :ARG2 (y :whole q))"]
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG2 (y :date d))"
  - en: "(y :det indef :number pl)"
    fr: "(y :det def :number sg)"
    cost: -0.5
    if_en: "(y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|sunday.n|weekend.n)"
    if_fr: "(p / temps.prep :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|\
        dimanche.n))"
    unless_fr: "(y :ARG1-of m)"
  - en: "(p / in.prep)"
    fr: "(p / temps.prep)"
    cost: -1
    if_en: "(p :ARG2 (y / morning.n|afternoon.n|evening.n :det def))"
    if_fr: "(p :ARG2 (y / matin.n|après-midi.n|soir.n :det def))"
    unless_fr: ["(p :ARG2 (y :whole w))", "(p :ARG2 (y :ARG1-of m))"]
  - en: "(p / at.prep)"
    fr: "(p / à.prep)"
    cost: -0.3
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"

  - en: "(y :det none)"
    fr: "(y :det none)"
    only: fr-en
    cost: -0.1
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|janvier.n|\
        février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|septembre.n|octobre.n|\
        novembre.n|décembre.n)"
  - en: "(v / be.v :ARG1 (s / it.pron) :ARG2 y)"
    fr: "(v / être.v :ARG1 (s / nous.pron|on.pron) :ARG2 y)"
    only: fr-en
    cost: -1
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|janvier.n|\
        février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|septembre.n|octobre.n|\
        novembre.n|décembre.n)"

  # Months and seasons.
  - en: "(p / in.prep)"
    fr: "(p / en.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (y / january.n|february.n|march.n|april.n|may.n|june.n|july.n|august.n|\
        september.n|october.n|november.n|december.n :det none))"
  - en: "(p / in.prep :ARG2 (y :det def|mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    only: en-fr
    cost: -3
    if_en: "(y / summer.n|winter.n|autumn.n|fall.n)"
    unless_en: "(y :ARG1-of m)"
  - en: "(p / in.prep :ARG2 (y :det def|mass))"
    fr: "(p / à.prep :ARG2 (y :det def))"
    cost: -3
    if_en: "(y / spring.n)"
    if_fr: "(y / printemps.n)"
  - en: "(p / in.prep)"
    fr: "(p / en.prep)"
    only: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y / janvier.n|février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|\
        septembre.n|octobre.n|novembre.n|décembre.n))"

  # How long, and how soon.
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time))"
    unless_en:
      - "(p :ARG2 (y :det def|none))"
      - "(p :ARG2 (y :poss z))"
      - "(p :ARG2 (y :day z))"
      - "(p :ARG2 (y :date z))"
      - "(p :ARG2 (y :quant (q / this.det|next.det|that.det)))"
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep|durant.prep)"
    only: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y :class time))"
    unless_fr:
      - "(p :ARG2 (y :det def))"
      - "(p :ARG2 (y :poss z))"
      - "(p :ARG2 (y :quant (q / ce.det)))"
  - en: "(p / time.prep)"
    fr: "(p / pendant.prep|durant.prep)"
    only: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y :class time :whole w))"
  - en: "(p / for.prep)"
    fr: "(p / temps.prep)"
    only: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y / minute.n|seconde.n|heure.n|instant.n :det indef))"
  - en: "(p / for.prep)"
    fr: "(p / temps.prep)"
    only: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y / minute.n|heure.n|jour.n|semaine.n|mois.n|an.n|année.n :count n))"
    unless_fr: "(p :ARG2 (y :rate r))"
  - {en: "(p / in.prep)", fr: "(p / en_durée.prep)", only: fr-en}
  - en: "(p / in.prep)"
    fr: "(p / en_durée.prep)"
    only: en-fr
    cost: -0.3
    if_en:
      - "(v :tense past :ARG1-of p)"
      - "(p :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n))"
    unless_en: ["(y :det def)", "(y :quant (q / this.det|that.det))"]
  - en: "(p / to.prep)"
    fr: "(p / jusque.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(p :ARG2 y)"
    unless_fr:
      - "(y :class time)"
      - "(y / *.adv|horloge.n|fin.n|mort.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    only: en-fr
    cost: -0.5
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    only: fr-en
    cost: -0.5
    if_fr: "(x :class time)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    only: en-fr
    cost: -0.2
    if_en: "(y / morning.n|evening.n|afternoon.n|sunday.n|weekend.n)"

  # "Cela fait trois ans que ...".
  - en: "(c :tense present :perfect + :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c :tense present \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    only: fr-en
    cost: -2
  - en: "(f / be.v :tense present :perfect + :ARG1 (s / it.pron) :ARG2 y \
        :ARG1-of (p / since.conj :ARG2 c))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    only: fr-en
    cost: -1.5
    if_fr: "(c :tense past)"
  - en: "(p / by.prep)"
    fr: "(p / d'ici.prep)"
    cost: {en-fr: -1, fr-en: 0}
    if_en: "(p :ARG2 (y :class time))"
  - en: "(p / by.prep)"
    fr: "(p / d'ici.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (y / tomorrow.adv|tonight.adv|then.adv|clock.n|end.n))"
  - {en: "(p / from.prep)", fr: "(p / à_partir_de.prep|dès.prep)", only: fr-en}

  # A span of time takes the longer French noun: toute la journée.
  - {en: "(y :det none :whole w)", fr: "(y :det def :whole w)", only: en-fr, required: en-fr}
  - en: "(y :det none :whole w)"
    fr: "(y :det def :whole w)"
    only: fr-en
    cost: -0.5
    if_fr: "(y / journée.n|nuit.n|matinée.n|soirée.n|semaine.n|année.n|après-midi.n|été.n|\
        hiver.n|week-end.n :number sg)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    only: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    only: en-fr
    cost: -1
    if_en: "(y :ARG1-of (a / whole.adj|entire.adj))"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    only: en-fr
    cost: -1
    if_en: "(v / spend.v :ARG2 (y :det def :number sg))"
  - en: "(a / past.adj)"
    fr: "(a / dernier.adj)"
    only: en-fr
    cost: -0.5
    if_en: "(y :class time :ARG1-of a)"
  - en: "(y :det none)"
    fr: "(y :det def)"
    only: en-fr
    cost: -0.2
    if_en:
      - "(v :ARG1-of (f / from.prep) :ARG1-of (t / to.prep))"
      - "(y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|sunday.n)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    only: en-fr
    cost: -0.5
    if_en: "(y :det indef :ARG1-of (a / *.adj))"
  - en: "(y / morning.n)"
    fr: "(y / matinée.n)"
    only: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / evening.n)"
    fr: "(y / soirée.n)"
    only: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / year.n)"
    fr: "(y / année.n)"
    only: en-fr
    cost: -1
    unless_en: ["(y :count n)", "(y :det indef :number sg)"]
  - {en: "(y / night.n)", fr: "(y / soir.n)", cost: -1, if_en: "(y :day d)", if_fr: "(y :day d)"}

  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    only: en-fr
    cost: -1
    if_en: "(e / end.n|rest.n|middle.n :ARG1-of (p / of.prep :ARG2 y))"
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time :ARG1-of (a / whole.adj|entire.adj|past.adj)))"
  - en: "(y / time.n)"
    fr: "(y / moment.n)"
    only: en-fr
    cost: -1
    if_en: "(y :det indef :number sg :ARG1-of (a / *.adj))"
    unless_en: "(a / second.adj|third.adj|last.adj|long.adj)"
  - en: "(p / for.prep :ARG2 (y / time.n :det indef :number sg :ARG1-of (l / long.adj \
        :ARG1-of m)))"
    fr: "(p / longtemps.adv :ARG1-of m)"
    only: en-fr
    cost: -1.5
  - en: "(v :tense present :perfect + :ARG1-of (p / for.prep :ARG2 (y / time.n :det indef \
        :number sg :ARG1-of (l / long.adj :ARG1-of (m / very.adv)))))"
    fr: "(v :tense present :ARG1-of (p / depuis.prep :ARG2 (y / très_longtemps.adv)))"
    cost: -4

  # A time that is counted is "fois".
  - {en: "(y / time.n)", fr: "(y / fois.n)", only: en-fr, cost: -1, if_en: "(y :count n)"}
  - en: "(y / time.n)"
    fr: "(y / fois.n)"
    only: en-fr
    cost: -1
    if_en: "(y :number pl :quant q)"
  - en: "(y / time.n)"
    fr: "(y / fois.n)"
    only: en-fr
    cost: -1
    if_en: "(y :quant (q / this.det|every.det|each.det|another.det))"
  - en: "(y / time.n :quant (q / next.det))"
    fr: "(y / fois.n :det def :ARG1-of (q / prochain.adj))"
    cost: -2
    unless_fr: "(y :rel r)"
  - en: "(y / time.n :quant (q / last.det))"
    fr: "(y / fois.n :det def :ARG1-of (q / dernier.adj))"
    only: en-fr
    cost: -2

  # The clock.
  - {en: "(y / clock.n)", fr: "(y / horloge.n)", if_en: "(y :count n)", unless_en: "(y :number m)"}
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    only: fr-en
    cost: -1.5
    if_fr: "(p / à.prep|vers.prep|jusque.prep|avant.prep|après.prep|d'ici.prep :ARG2 y)"
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    only: fr-en
    cost: -1.5
    if_fr: "(v / être.v :ARG1 (s / il.pron) :ARG2 y)"
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 (y / horloge.n :count n))"
    only: en-fr
    cost: -1
    if_en:
      - "(p / at.prep|until.prep|by.prep|around.prep|before.prep|after.prep)"
      - "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
    unless_en: ["(n :of z)", "(n / thousand.num|*00|*01|*02|*03|*04|*05|*13|*14|*15)"]
  - en: "(p / around.prep|about.prep)"
    fr: "(p / vers.prep)"
    cost: -1
    if_en: "(p :ARG2 (y / clock.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
    if_fr: "(p :ARG2 (y / horloge.n|midi.n|minuit.n))"
  - en: "(s / it.pron)"
    fr: "(s / il.pron)"
    cost: -2
    if_en: "(v / be.v :ARG1 s :ARG2 (y / clock.n|noon.n|midnight.n))"
    if_fr: "(v / être.v :ARG1 s :ARG2 (y / horloge.n|midi.n|minuit.n))"

  # It is time.
  - {en: "(x / be_time.v)", fr: "(x / être_temps.v)", cost: -0.5}
  - {en: "(x / be_high_time.v)", fr: "(x / être_grand_temps.v)", cost: -0.5}
  - en: "(v :tense past|present)"
    fr: "(v)"
    only: en-fr
    required: en-fr
    if_en: "(x / be_time.v|be_high_time.v :ARG2 v)"

  - en: "(v / be.v :ARG1 (d / today.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / aujourd'hui.adv :hint-position front))"
    only: en-fr
    cost: -0.5
  - en: "(v / be.v :ARG1 (d / tomorrow.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / demain.adv :hint-position front))"
    only: en-fr
    cost: -0.5
  - en: "(v / be.v :ARG1 (d / yesterday.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / hier.adv :hint-position front))"
    only: en-fr
    cost: -0.5

  # Ages and sizes.
  - en: "(x / be.v)"
    fr: "(x / avoir.v)"
    cost: -1
    if_en: "(x :ARG1 (s :class human|pronoun) :ARG2 (y / age.n))"
    unless_en: "(x :ARG1 (s / it.pron|that.pron))"
    if_fr: "(x :ARG2 (y / âge.n))"
    unless_fr: "(y :quant q)"
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 (y / an.n :number pl :count n))"
    only: en-fr
    cost: -0.5
    if_en: ["(a / age.n :ARG1-of (p / of.prep))", "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"]
  - en: "(x / be.v)"
    fr: "(x / de.prep)"
    only: fr-en
    cost: -1
    if_fr: "(x :tense t :ARG2 (y :count n))"
  - en: "(x / be.v)"
    fr: "(x / de.prep)"
    only: fr-en
    cost: -1
    if_fr: "(x :tense t :ARG2 (y / taille.n|couleur.n))"
  - en: "(x / time.n :det indef :number sg :ARG1-of (l / long.adj :ARG1-of (m / very.adv)))"
    fr: "(x / très_longtemps.adv)"
    only: fr-en
  - en: "(x :measure y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    cost: -0.3
    if_en: "(x / *.n)"
    if_fr:
      - "(x :det indef)"
      - "(y :class time|unit :count (n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
    unless_fr: ["(y :det d)", "(n :ARG1-of m)"]
  - en: "(x / high.adj|tall.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / haut.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
    unless_en: ["(x :degree d)", "(x :ARG1 (s :class human))"]
  - en: "(x / long.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / long.adj)))"
    cost: -0.5
    if_en: "(x :tense t :measure (y :class unit))"
  - en: "(x / wide.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / large.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
  - en: "(x / deep.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / profond.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
  - en: "(x / tall.adj :measure y)"
    fr: "(x / mesurer.v :ARG2 y)"
    cost: -0.4
    if_en: "(x :tense t)"
    unless_en: "(x :degree d)"
    if_fr: "(x :ARG1 (s :class human|pronoun) :ARG2 (y :class unit))"
  - en: "(x / old.adj :measure y)"
    fr: "(x / avoir.v :ARG2 y)"
    cost: -1.5
    if_en: "(x :ARG1 s)"
    unless_en: "(x :degree d)"
    if_fr: "(y / an.n|année.n :count n)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / be.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count n))"
    only: en-fr
    cost: -1
    if_en: ["(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)", "(x :ARG1 (s :class human))"]
    unless_en: "(n :of z)"
  - {en: "(x / old.adj :measure y)", fr: "(x / âgé.adj :measure y)", only: en-fr, cost: -0.5}
