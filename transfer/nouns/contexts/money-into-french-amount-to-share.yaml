# Senses that the context chooses, into French: money.
format: 1

nouns:
  amount:
    - fr: montant
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det def :number sg)"
      unless_en: ["(x :ARG1-of (y3 / of.prep))", "(x :ARG1-of (y4 / *.adj))"]
    - fr: montant
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / bill.n|debt.n|loan.n|rent.n|tax.n|check.n|\
        damage.n|fine.n|invoice.n)))"
    - fr: montant
      mainly: en-fr
      cost: -2.5
      if_en: "(y / total.adj|full.adj|exact.adj|due.adj :ARG1 x)"
    - fr: somme
      mainly: en-fr
      cost: -4.2
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / money.n|cash.n)))"
  bill:
    - fr: addition
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / have.v|bring.v|split.v|ask_for.v|get.v|add_up.v|share.v|pick_up.v :ARG2 x)"
        - "(x :det def :number sg)"
      unless_en: ["(x :compound y4)", "(x :ARG1-of y5)"]
    - {fr: billet, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / dollar.n|euro.n|yen.n))"}
    - {fr: billet, mainly: en-fr, cost: -2.5, if_en: "(x :measure y)"}
    - {fr: billet, mainly: en-fr, cost: -3.5, if_en: "(y / counterfeit.adj|fake.adj :ARG1 x)"}
    - fr: projet de loi
      mainly: en-fr
      cost: -4.5
      if_en: "(y / pass.v|approve.v|reject.v|introduce.v|oppose.v|support.v|adopt.v|amend.v|\
        propose.v :ARG2 x)"
    - {fr: projet de loi, mainly: en-fr, cost: -5.5, if_en: "(y / pass.v :ARG1 x)"}
    - fr: projet de loi
      mainly: en-fr
      cost: -6.5
      if_en: "(y / vote.v :ARG1-of (p / for.prep|against.prep|on.prep :ARG2 x))"
    - fr: bec
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / duck.n|bird.n)))"
  check:
    - fr: addition
      mainly: en-fr
      cost: -1.2
      if_en:
        - "(y2 / get.v|have.v|bring.v|split.v|ask_for.v|pick_up.v|pay.v :ARG2 x)"
        - "(x :det def :number sg)"
      unless_en: "(x :ARG1-of y4)"
    - fr: contrôle
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / security.n|passport.n|identity.n|routine.n|quality.n))"
    - fr: vérification
      mainly: en-fr
      cost: -2.5
      if_en: "(y / quick.adj|final.adj|thorough.adj :ARG1 x)"
  credit:
    - fr: mérite
      mainly: en-fr
      cost: -0.5
      if_en: "(y / take.v|deserve.v|get.v|claim.v :ARG2 x)"
      unless_en: "(x :quant (y2 / any.det))"
    - {fr: mérite, mainly: en-fr, cost: -1.5, if_en: "(x :det def :whole y1)"}
  deal:
    - fr: affaire
      mainly: en-fr
      cost: -0.5
      if_en: "(y / good.adj|great.adj|big.adj|bad.adj|real.adj|done.adj :ARG1 x)"
    - {fr: affaire, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / business.n))"}
    - fr: marché
      mainly: en-fr
      cost: -2.5
      if_en: "(y / make.v|offer.v|propose.v|strike.v :ARG2 x)"
      unless_en: "(x :ARG1-of (p2 / with.prep :ARG2 (y2 / company.n|government.n|country.n)))"
  deposit:
    - {fr: caution, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / security.n))"}
    - fr: caution
      mainly: en-fr
      cost: -1.5
      if_en: "(y / refund.v|return.v|get_back.v|lose.v :ARG2 x)"
    - fr: acompte
      mainly: en-fr
      cost: -2.5
      if_en: "(y / pay.v|leave.v|require.v|put_down.v :ARG2 x)"
    - fr: gisement
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / oil.n|coal.n|gold.n|mineral.n))"
    - fr: gisement
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / oil.n|coal.n|gold.n)))"
  fortune:
    - {fr: chance, mainly: en-fr, cost: -0.5, if_en: "(y / good.adj :ARG1 x)"}
    - fr: chance
      mainly: en-fr
      cost: -1.5
      if_en: "(x :det mass)"
      unless_en: "(y2 / by.prep :ARG2 x)"
    - {fr: avenir, mainly: en-fr, cost: -2.5, if_en: "(y / tell.v|read.v :ARG2 x)"}
  mark:
    - fr: note
      mainly: en-fr
      cost: -0.5
      if_en: "(y / good.adj|bad.adj|high.adj|low.adj|full.adj|poor.adj|top.adj|excellent.adj|\
        perfect.adj :ARG1 x)"
      unless_en: "(y2 / leave.v :ARG2 x)"
    - {fr: note, mainly: en-fr, cost: -1.5, if_en: "(y / get.v :ARG2 x)"}
    - fr: trace
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / tire.n|bite.n|scratch.n|burn.n|tooth.n|finger.n))"
    - {fr: trace, mainly: en-fr, cost: -3.5, if_en: "(y / leave.v :ARG2 x)"}
  rate:
    - {fr: tarif, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)", unless_en: "(x :compound y2)"}
    - fr: tarif
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / room.n|hotel.n|postage.n|group.n|discount.n))"
    - fr: tarif
      mainly: en-fr
      cost: -2.5
      if_en: "(y / special.adj|hourly.adj|daily.adj|flat.adj|weekly.adj|cheap.adj|reasonable.adj \
        :ARG1 x)"
    - fr: rythme
      mainly: en-fr
      cost: -3.5
      if_en: ["(x :quant (y / this.det|that.det))", "(y1 / at.prep :ARG2 x)"]
    - fr: rythme
      mainly: en-fr
      cost: -4.5
      if_en: "(y / alarming.adj|rapid.adj|steady.adj|fast.adj|slow.adj :ARG1 x)"
  share:
    - fr: action
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / buy.v|sell.v|own.v|hold.v|issue.v|purchase.v :ARG2 x)", "(x :number pl)"]
    - {fr: action, mainly: en-fr, cost: -1.5, if_en: "(y / market.n :compound x)"}
    - fr: action
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / company.n)))"
