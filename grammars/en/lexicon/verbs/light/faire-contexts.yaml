# What "faire" means with an object or a complement, into English.
format: 1

verbs:
  do (someone good): np particle:good split no_passive
