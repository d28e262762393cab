# English verbs: work.
format: 1

verbs:
  account: pp:for
  acquire: np
  administer: np
  advertise: intr np
  aid: {is: np, cost: 1}
  allocate: np np_pp:to
  allot: np np_pp:to
  amount: pp:to state
  appoint: np np_name
  assign: np np_np np_pp:to
  assist: intr np
  auction: {is: np, cost: 1.5}
  bargain: intr
  benefit: intr pp:from
  bequeath: np np_np np_pp:to
  bid: intr
  bill: {is: np, cost: 2}
  boycott: np
  bribe: np
  buy (back): np particle:back
  cash: {is: np, cost: 1.5}
  certify: np that
  charge: np np_np np_pp:with
  charge (someone for): for_np:for
  classify: np
  collaborate: intr pp:with
  compensate: [intr np, {is: pp:for, cost: 0.1}]
  compromise: intr np
  conduct: np
  contribute: intr pp:to pp_ing:to
  cooperate: intr pp:with
  cut (back): pp:on particle:back
  dedicate: np np_pp:to
  deduct: np
  delegate: np np_pp:to
  demote: np
  deposit: np
  deprive: np_pp:of
  designate: np
  devote: np np_pp:to
  dispatch: np
  donate: intr np np_pp:to
  economize: {is: intr, also: [economise]}
  educate: np
  enroll: {is: intr np, also: [enrol]}
  export: np
  finance: np
  flunk: intr np
  fund: np
  gain: np
  grade: {is: np, cost: 1.5}
  graduate: intr
  grant: np np_np np_pp:to
  group: {is: np, cost: 2}
  haggle: intr
  import: np
  inherit: intr np
  initial: np
  instruct: np np_inf
  insure: np
  interview: np
  issue: {is: np np_np np_pp:to, cost: 1}
  labor: {is: intr, cost: 1}
  lease: np
  lecture: {is: intr np, cost: 1}
  list: {is: np, cost: 1}
  major: {is: pp:in, cost: 1}
  market: {is: np, cost: 2}
  memorize: {is: np, also: [memorise]}
  mortgage: {is: np, cost: 1.5}
  name: {is: np np_name, cost: 0.5}
  nationalize: {is: np, also: [nationalise]}
  negotiate: intr np
  nominate: np
  occupy: np
  outsource: np
  preside: intr pp:over
  privatize: {is: np, also: [privatise]}
  profit: pp:from
  promote: np
  purchase: np
  rate: {is: np, cost: 1.5}
  recruit: np
  redeem: np
  refund: np np_np
  reimburse: np np_np
  remunerate: np
  reorganize: {is: np, also: [reorganise]}
  repay: np np_np
  resell: np
  retire: intr
  sack: {is: np, cost: 1}
  sacrifice: np np_pp:for
  spare: np np_np
  speculate: intr
  sponsor: np
  squander: np
  stock: {is: np, cost: 1.5}
  submit: intr np np_pp:to
  subsidize: {is: np, also: [subsidise]}
  swap: np np_pp:for
  target: {is: np, cost: 1}
  tax: {is: np, cost: 1.5}
  tip: {is: np, cost: 1.5}
  toil: intr
  total: {is: np, cost: 2}
  trade: intr np np_pp:for
  trade (with): pp:with
  tutor: {is: np, cost: 1.5}
  work (overtime): intr particle:overtime
  yield: intr np
