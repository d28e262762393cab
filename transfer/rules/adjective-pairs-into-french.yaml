# Adjectives that go with a few nouns in a sense of their own, into French.
format: 1

rules:
  - {en: "(x / waterproof.adj)", fr: "(x / étanche.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / camera.n|watch.n|phone.n|case.n|container.n))"}
  - {en: "(x / high.adj)", fr: "(x / fort_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / fever.n|wind.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / low.adj)", fr: "(x / faible_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / salary.n|income.n|wage.n|cost.n|risk.n|probability.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / single.adj)", fr: "(x / seul_devant.adj)", mainly: fr-en}
  - {en: "(x / weak.adj)", fr: "(x / faible_devant.adj)", mainly: fr-en}
  - {en: "(x / high.adj)", fr: "(x / élevé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / iq.n|standard.n|score.n))"}
  - {en: "(x / vacant.adj|blank.adj)", fr: "(x / vide.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / look.n|expression.n))"}
  - {en: "(x / free.adj)", fr: "(x / gratuit.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / trip.n|ticket.n|sample.n|meal.n|drink.n|lunch.n|gift.n|admission.n|\
       parking.n|delivery.n|food.n|beer.n|coffee.n))"}
  - {en: "(x / busy.adj)", fr: "(x / chargé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / afternoon.n|morning.n|evening.n|day.n|week.n|weekend.n|schedule.n|\
       year.n|month.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / acéré.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / tongue.n|claw.n|tooth.n))"}
  - {en: "(x / basic.adj)", fr: "(x / rudimentaire.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :tense t)"}
  - {en: "(x / over.adj)", fr: "(x / écoulé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / time.n))"}
  - {en: "(x / local.adj)", fr: "(x / du_coin.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / girl.n|boy.n|guy.n|bar.n|restaurant.n|cafe.n|store.n|kid.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / inconvenient.adj)", fr: "(x / inopportun.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / time.n|moment.n))"}
  - {en: "(x / wicked.adj)", fr: "(x / odieux.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / crime.n|act.n|lie.n))"}
  - {en: "(x / kind.adj)", fr: "(x / aimable.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / advice.n|letter.n|invitation.n|offer.n|word.n))"}
  - {en: "(x / loose.adj)", fr: "(x / ample.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / shirt.n|dress.n|clothes.n|pants.n|sweater.n|coat.n))"}
  - {en: "(x / loose.adj)", fr: "(x / branlant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / tooth.n))"}
  - {en: "(x / loose.adj)", fr: "(x / desserré.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / screw.n|bolt.n|knot.n))"}
  - {en: "(x / done.adj)", fr: "(x / cuit.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / cake.n|meat.n|steak.n|rice.n|chicken.n|potato.n|turkey.n|bread.n))"}
  - {en: "(x / clear.adj)", fr: "(x / tranquille.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / conscience.n))"}
  - {en: "(x / prompt.adj)", fr: "(x / rapide.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / action.n|reply.n|response.n|answer.n|service.n))"}
  - {en: "(x / rough.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / thing.n|day.n|night.n|week.n|time.n|year.n))"}
  - {en: "(x / healthy.adj)", fr: "(x / sain.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / life_style.n))"}
  - {en: "(x / single.adj)", fr: "(x / seul_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(v :polarity - :ARG2 (k :ARG1-of x))",
     unless_en: ["(x :tense t)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / pregnant.adj)", fr: "(x / plein.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / dog.n|cat.n|cow.n|horse.n))"}
  - {en: "(x / full.adj)", fr: "(x / entier.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / responsibility.n|confidence.n|support.n))"}
  - {en: "(x / definite.adj)", fr: "(x / précis.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / answer.n|plan.n|idea.n|date.n))"}
  - {en: "(x / decent.adj)", fr: "(x / convenable.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / common.adj)", fr: "(x / élémentaire.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / courtesy.n|decency.n))"}
  - {en: "(x / lucky.adj)", fr: "(x / porte-bonheur.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / number.n|charm.n|coin.n|color.n))"}
  - {en: "(x / lucky.adj)", fr: "(x / heureux.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / guess.n|coincidence.n|accident.n))"}
  - {en: "(x / busy.adj)", fr: "(x / chargé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / night.n|time.n))"}
  - {en: "(x / strong.adj)", fr: "(x / robuste.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / body.n|constitution.n))"}
  - {en: "(x / fine.adj)", fr: "(x / brave.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / lad.n|fellow.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / absolute.adj|utter.adj)", fr: "(x / parfait_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / fool.n|idiot.n|stranger.n|moron.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / great.adj)", fr: "(x / excellent.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / mood.n|health.n))"}
  - {en: "(x / bad.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / trouble.n|cold.n|mistake.n))",
     unless_en: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / bad.adj|terrible.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / advice.n|idea.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / heavy.adj)", fr: "(x / épais.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / makeup.n|fog.n|blanket.n|curtain.n))"}
  - {en: "(x / pure.adj)", fr: "(x / pur_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / chance.n|luck.n|coincidence.n|fantasy.n|speculation.n|madness.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / short.adj)", fr: "(x / court_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / talk.n))"}
  - {en: "(x / specific.adj)", fr: "(x / précis.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / aim.n|goal.n|reason.n|purpose.n|time.n|place.n))"}
  - {en: "(x / appalling.adj|dreadful.adj)", fr: "(x / épouvantable.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / pure.adj)", fr: "(x / pur_devant.adj)", mainly: fr-en}
  - {en: "(x / severe.adj)", fr: "(x / violent.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / storm.n|pain.n|headache.n|earthquake.n))"}
