# French pronouns. "Ce" and "cela" are in the grammar, since the verb chooses between them.
format: 1

pronouns:
  je: {is: personal human pn=s1, forms: {je: case=nom, me: case=acc|dat, moi: case=strong}}
  tu: {is: personal human pn=s2, forms: {tu: case=nom, te: case=acc|dat, toi: case=strong}}
  il: {is: personal kind=human|thing m, forms: {il: case=nom, le: case=acc, lui: case=dat|strong}}
  elle:
    is: personal kind=human|thing f
    forms: {elle: case=nom|strong, la: case=acc, lui: case=dat}
    cost: 0.3
  "on": {is: personal human m case=nom}
  nous: personal human pn=p1 pl case=nom|acc|dat|strong
  vous: personal human pn=p2 sg pl case=nom|acc|dat|strong
  ils:
    is: personal kind=human|thing m pl pn=p3
    forms: {ils: case=nom, les: case=acc, leur: case=dat, eux: case=strong}
  elles:
    is: personal kind=human|thing f pl pn=p3
    forms: {elles: case=nom|strong, les: case=acc, leur: case=dat}
    cost: 0.1
  ceci: thing m case=strong
  quelqu'un: human m case=strong|indefinite
  quelque chose: thing m case=strong|indefinite
  autre chose: thing m case=strong|indefinite
  grand-chose: {is: thing m case=strong|indefinite, also: [grand chose]}
  tout le monde: human m case=strong|indefinite
  pas tout le monde: {is: human m case=strong, cost: 4}
  pas tout: {is: thing m case=strong, cost: 4}
  tout le reste: thing m case=strong
  tous les autres: human m pl pn=p3 case=strong
  tout: {is: thing m case=strong, cost: 0.5}

adverbs:
  soi-même: {is: manner, cost: 1}

possessives:
  je: {is: owner pn=s1, forms: {mon: m sg, ma: f sg, mes: pl}}
  tu: {is: owner pn=s2, forms: {ton: m sg, ta: f sg, tes: pl}}
  il: {is: owner pn=s3, forms: {son: m sg, sa: f sg, ses: pl}}
  elle: {is: owner pn=s3, forms: {son: m sg, sa: f sg, ses: pl}, cost: 0.8}
  nous: {is: owner pn=p1, forms: {notre: sg, nos: pl}}
  vous: {is: owner pn=p2, forms: {votre: sg, vos: pl}}
  ils: {is: owner pn=p3, forms: {leur: sg, leurs: pl}}

reflexives:
  se:
    forms:
      me: pn=s1 case=acc
      te: pn=s2 case=acc
      toi: pn=s2 case=strong
      se: pn=s3|p3 case=acc
      nous: pn=p1 case=acc|strong
      vous: pn=p2 case=acc|strong

echoes:
  il: {forms: {il: m pn=s3, elle: f pn=s3, ils: m pn=p3, elles: f pn=p3}}

relatives:
  lequel: {forms: {lequel: m sg, laquelle: f sg, lesquels: m pl, lesquelles: f pl}}

question pronouns:
  qui: human case=nom|acc|strong
  quoi: {is: thing, forms: {que: case=acc, quoi: case=strong}}

question adverbs:
  où: where attach=verb|predicate
  quand: when
  pourquoi: slot=clause
  comment: manner
