//! The numbers and sets attached to a semigroup.

use super::{Kind, NumericalSemigroup, least_genus, poset};

impl NumericalSemigroup {
    /// The minimal generators, ascending.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([3, 5, 6])?;
    /// assert_eq!(s.generators(), [3, 5]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn generators(&self) -> &[u64] {
        self.0.generators.get_or_init(|| poset::minimal_generators(self.apery()))
    }

    /// The least positive element, m.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.multiplicity(), 5);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn multiplicity(&self) -> u64 {
        self.apery().len() as u64
    }

    /// The number of minimal generators.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.embedding_dimension(), 3);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn embedding_dimension(&self) -> usize {
        self.generators().len()
    }

    /// The largest integer outside the semigroup, F. It is −1 for N.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.frobenius(), 13);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn frobenius(&self) -> i64 {
        self.0.largest_apery as i64 - self.multiplicity() as i64
    }

    /// The least element from which on every number is an element, F + 1.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.conductor(), 14);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn conductor(&self) -> u64 {
        self.0.largest_apery + 1 - self.multiplicity()
    }

    /// The number of gaps.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.genus(), 8);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn genus(&self) -> u64 {
        // Selmer's formula, with one division.
        let m = u128::from(self.multiplicity());
        let sum: u128 = self.apery().iter().map(|&w| u128::from(w)).sum();
        ((sum - m * (m - 1) / 2) / m) as u64
    }

    /// The paper's coordinates (w(1), …, w(m − 1)): the Apéry set without 0.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.coordinates(), [16, 7, 18, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn coordinates(&self) -> &[u64] {
        &self.apery()[1..]
    }

    /// The Kunz coordinates (w(i) − i)/m, for i from 1 to m − 1.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.kunz_coordinates(), [3, 1, 3, 1]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn kunz_coordinates(&self) -> Vec<u64> {
        self.coordinates().iter().map(|w| w / self.multiplicity()).collect()
    }

    /// The gaps, ascending.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(s.gaps().eq([1, 2, 3, 4, 6, 8, 11, 13]));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn gaps(&self) -> impl Iterator<Item = u64> + use<> {
        let semigroup = self.clone();
        (1..self.conductor()).filter(move |&x| !semigroup.contains(x))
    }

    /// The elements up to and with the conductor, ascending.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(s.small_elements().eq([0, 5, 7, 9, 10, 12, 14]));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn small_elements(&self) -> impl Iterator<Item = u64> + use<> {
        let semigroup = self.clone();
        (0..=self.conductor()).filter(move |&x| semigroup.contains(x))
    }

    /// The integers x outside the semigroup with x + s inside for each positive element s,
    /// ascending (Lemma 15). For N that is −1.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([3, 7, 11])?;
    /// assert_eq!(s.pseudo_frobenius(), [4, 8]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn pseudo_frobenius(&self) -> &[i64] {
        self.0.pseudo_frobenius.get_or_init(|| {
            let maximal =
                poset::maximal_elements(self.apery(), self.0.largest_apery, self.generators());
            maximal.into_iter().map(|w| w as i64 - self.multiplicity() as i64).collect()
        })
    }

    /// The type: the number of pseudo-Frobenius numbers.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.semigroup_type(), 2);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn semigroup_type(&self) -> usize {
        self.pseudo_frobenius().len()
    }

    /// The gaps that can be added alone to give a semigroup, ascending (Lemma 14).
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([3, 7, 11])?;
    /// assert_eq!(s.special_gaps(), [8]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn special_gaps(&self) -> Vec<u64> {
        self.targets(Kind::Classical)
    }

    /// The special gaps that a decomposition of this kind has to keep out, ascending: those above
    /// the multiplicity, or all of them for the classical kind.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([4, 6, 7, 9])?;
    /// assert_eq!(s.targets(kunz::Kind::MIrreducible), [5]);
    /// assert_eq!(s.targets(kunz::Kind::Classical), [2, 3, 5]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn targets(&self, kind: Kind) -> Vec<u64> {
        let floor = kind.floor(self.multiplicity());
        let mut targets = Vec::with_capacity(self.semigroup_type());
        let gaps = self.pseudo_frobenius().iter().filter_map(|&x| u64::try_from(x).ok());
        targets.extend(gaps.filter(|&x| x > floor && self.contains(2 * x)));
        targets
    }

    /// g(m, F): the least genus of a semigroup with this multiplicity and Frobenius number.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(s.least_genus(), 7);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn least_genus(&self) -> u64 {
        least_genus(self.multiplicity(), self.frobenius()).expect("this semigroup is in S(m, F)")
    }
}
