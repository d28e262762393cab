"""The actions of `rectoverso treebank`, each imported only when it is run."""
