//! Irredundant decompositions and their lengths, from the traces of components.
