//! Concrete cores in formwork units, where the guideline refers to other standards.

use crate::calc::fact::Fact;
use crate::codes::sources::{DIN_4103, EN_1992, OWN_RULE};

facts! {
    PLAIN_SHEAR = Fact::second_hand("plain-concrete-shear", EN_1992.whole())
        .titled("Shear of plain concrete", "Querkraft bei unbewehrtem Beton")
        .states(
            "τ_cp = 1.5·V/A_cc ≤ f_cvd = √(f_ctd,pl² + σ_cp·f_ctd,pl), less ((σ_cp − σ_lim)/2)² under the root above σ_lim = f_cd,pl − 2·√(f_ctd,pl·(f_ctd,pl + f_cd,pl)).",
            "τ_cp = 1,5·V/A_cc ≤ f_cvd = √(f_ctd,pl² + σ_cp·f_ctd,pl), über σ_lim = f_cd,pl − 2·√(f_ctd,pl·(f_ctd,pl + f_cd,pl)) abzüglich ((σ_cp − σ_lim)/2)² unter der Wurzel.",
        )
        .origin("The library Blueprints", "Die Bibliothek Blueprints")
        .showing(&["f_cvd"]);

    PLAIN_SECTION = Fact::recalled("plain-concrete-section", EN_1992.whole())
        .titled("Plain concrete under horizontal load", "Unbewehrter Beton unter Horizontallast")
        .states(
            "f_ctd,pl = 0.7·f_ctk/1.5. The eccentricity is at most 0.4 of the section's depth. A very smooth joint carries 0.5·N, up to 0.1·f_cd on its compressed area.",
            "f_ctd,pl = 0,7·f_ctk/1,5. Die Ausmitte beträgt höchstens 0,4 der Querschnittshöhe. Eine sehr glatte Fuge trägt 0,5·N, bis 0,1·f_cd auf ihrer überdrückten Fläche.",
        )
        .showing(&["f_ctd_pl"]);

    CORE_BARS = Fact::recalled("bars-in-a-core", EN_1992.whole())
        .titled("Cover, spacing and least area of bars", "Deckung, Abstand und Mindestquerschnitt der Stäbe")
        .states(
            "In a dry room the cover is the diameter, at least 10 mm, plus 10 mm. Bars are clear by their diameter, 20 mm, and a grain over 16 mm plus 5 mm. Those of one face carry the cracking moment, with f_ctm = f_ctk/0.7 and a lever arm of 0.9·d. Links have Ø6, at most 12 diameters, the least side and 300 mm apart. In a continuous core the vertical bars are at most 2·t and 300 mm apart.",
            "Im Trockenen beträgt die Deckung den Durchmesser, mindestens 10 mm, plus 10 mm. Der lichte Abstand ist der Durchmesser, 20 mm und ein Größtkorn über 16 mm plus 5 mm. Die Stäbe einer Seite tragen das Rissmoment, mit f_ctm = f_ctk/0,7 und dem Hebelarm 0,9·d. Bügel haben Ø6, in höchstens 12 Durchmessern, der kleinsten Seite und 300 mm Abstand. Im scheibenartigen Kern haben die vertikalen Stäbe höchstens 2·t und 300 mm Abstand.",
        )
        .showing(&["cover_min", "A_s_min"]);

    NOMINAL_CURVATURE = Fact::recalled("nominal-curvature", EN_1992.whole())
        .titled("Buckling of a column with bars", "Knicken einer bewehrten Stütze")
        .states(
            "e_2 = K_φ·f_yd/(0.45·d·E_s)·l_0²/10, with E_s = 200 GPa and K_φ = 1 + (0.35 + f_ck/200 − λ/150)·φ_ef ≥ 1, for φ_ef = 2. A block of f_cd is at most 0.36·d deep.",
            "e_2 = K_φ·f_yd/(0,45·d·E_s)·l_0²/10, mit E_s = 200 GPa und K_φ = 1 + (0,35 + f_ck/200 − λ/150)·φ_ef ≥ 1, für φ_ef = 2. Ein Block mit f_cd ist höchstens 0,36·d hoch.",
        )
        .showing(&["e_2"]);

    CAGED_COLUMN = Fact::recalled("column-with-cage", EN_1992.whole())
        .titled("Bars in compression", "Stäbe unter Druck")
        .states(
            "They count in normal concrete, in a cage of at least 4 bars of 12 mm that carry 0.15 of the force. The concrete fails at 3.5 ‰, and at 2 ‰ under a central force. The eccentricity is at least t/30 and 20 mm. The resistance runs straight between pure tension, a compressed zone of 0.45·d with a block of 0.36·d, and pure compression.",
            "Sie zählen in Normalbeton, in einem Korb aus mindestens 4 Stäben von 12 mm, die 0,15 der Kraft tragen. Der Beton versagt bei 3,5 ‰, unter mittiger Kraft bei 2 ‰. Die Ausmitte beträgt mindestens t/30 und 20 mm. Der Widerstand verläuft geradlinig zwischen reinem Zug, einer Druckzone von 0,45·d mit einem Block von 0,36·d und reinem Druck.",
        );

    COLUMN_BOTH_AXES = Fact::own_rule("column-both-axes", OWN_RULE)
        .titled("A column without rungs, about both axes", "Stütze ohne Riegel, um beide Achsen")
        .states(
            "The utilisations across the wall and in its plane add up to at most 1. In the plane it deflects by the nominal curvature. Fewer than 4 bars stand at mid-length; the compressed end then has 2 ‰ and a block over 0.8·x. Of 4 or more, the two corner bars of the stretched end count.",
            "Die Ausnutzungen quer zur Wand und in ihrer Ebene ergeben zusammen höchstens 1. In der Ebene verformt sie sich nach der Nennkrümmung. Weniger als 4 Stäbe stehen in halber Länge; der Druckrand hat dann 2 ‰ und einen Block über 0,8·x. Ab 4 Stäben zählen die beiden Eckstäbe des gezogenen Endes.",
        );

    REINFORCED_CORE = Fact::own_rule("reinforced-core", OWN_RULE)
        .titled("A continuous core with bars, in its plane", "Scheibenartiger Kern mit Stäben, in seiner Ebene")
        .states(
            "The bars of the stretched half yield, as far as a block over 0.24 of the length balances them with the buckling load of plain concrete. Shear is that of a beam without stirrups, and the joint slides on that block. Horizontal bars have 0.2 of the vertical steel.",
            "Die Stäbe der gezogenen Hälfte fließen, soweit ein Block über 0,24 der Länge ihnen mit der Knicklast unbewehrten Betons das Gleichgewicht hält. Für Querkraft gilt ein Balken ohne Bügel, und die Fuge gleitet auf diesem Block. Horizontale Stäbe haben 0,2 des vertikalen Stahls.",
        );

    SHEAR_ACROSS_A_CORE = Fact::own_rule("shear-across-a-core", OWN_RULE)
        .titled("Shear across a core", "Querkraft quer zum Kern")
        .states(
            "Of a column's thickness, 0.5 carries 1.5 times the mean shear stress up to f_ctd,pl.",
            "Das 0,5-Fache der Stützendicke trägt das 1,5-Fache der mittleren Schubspannung bis f_ctd,pl.",
        );

    PARTITION_LOADS = Fact::second_hand("partition-loads", DIN_4103.whole())
        .titled("Loads on a partition", "Lasten einer Trennwand")
        .states(
            "A line load of 0.5 kN/m, or 1.0 kN/m where crowds gather, 0.9 m above the foot. Apart from it, 0.4 kN/m hanging 0.3 m before the face. Each with a factor of 1.5.",
            "Eine Streifenlast von 0,5 kN/m, bei Menschenansammlungen 1,0 kN/m, 0,9 m über dem Fuß. Unabhängig davon 0,4 kN/m, die 0,3 m vor der Oberfläche hängen. Jeweils mit dem Faktor 1,5.",
        )
        .showing(&["p_line"]);
}
