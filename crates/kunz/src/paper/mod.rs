//! Algorithms 1 to 5 of Blanco and Rosales's *m-irreducible numerical semigroups*.
