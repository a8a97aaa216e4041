//! Ring beams and thrust beams of reinforced concrete.

use crate::calc::fact::Fact;
use crate::codes::sources::{EN_1992, EN_1996, OWN_RULE};

facts! {
    BEAM_DESIGN = Fact::second_hand("beam-design", EN_1992.whole())
        .titled("Bending and shear of a concrete beam", "Biegung und Querkraft eines Stahlbetonbalkens")
        .states(
            "f_cd = 0.85·f_ck/1.5 over 0.8·x, up to μ = 0.295; f_yd = f_yk/1.15, f_ctm = 0.3·f_ck^(2/3). C_Rd,c = 0.15/1.5, less 0.12 of the tensile stress. cot θ = 1.2/(1 − V_Rd,cc/V_Ed) ≤ 3 with V_Rd,cc = 0.24·f_ck^(1/3)·b·z. V_Rd,max = b·z·0.75·f_cd/(cot θ + tan θ). z = 0.9·d ≤ max(d − 2·c, d − c − 30 mm). ρ_w,min = 0.16·f_ctm/f_yk.",
            "f_cd = 0,85·f_ck/1,5 auf 0,8·x, bis μ = 0,295; f_yd = f_yk/1,15, f_ctm = 0,3·f_ck^(2/3). C_Rd,c = 0,15/1,5, abzüglich 0,12 der Zugspannung. cot θ = 1,2/(1 − V_Rd,cc/V_Ed) ≤ 3 mit V_Rd,cc = 0,24·f_ck^(1/3)·b·z. V_Rd,max = b·z·0,75·f_cd/(cot θ + tan θ). z = 0,9·d ≤ max(d − 2·c; d − c − 30 mm). ρ_w,min = 0,16·f_ctm/f_yk.",
        )
        .showing(&["f_cd", "z_V", "cot_theta", "a_sw_min"]);

    BEAM_DETAILING = Fact::recalled("beam-detailing", EN_1992.whole())
        .titled("Limits and detailing of a concrete beam", "Grenzen und Durchbildung eines Stahlbetonbalkens")
        .states(
            "Bars have f_yk ≥ 400 N/mm², and the span is at least 3·h. x ≤ 0.45·d, which is μ ≤ 0.295. Least steel: f_ctm·b·h²/(5.4·d·f_yk) for the cracking moment, 0.26·f_ctm/f_yk·b·d and 0.0013·b·d; most: 4 %. Cover for XC1, XC2, XC3, XC4: 20, 35, 35, 40 mm, and Ø + 10 mm, from f_ck = 16, 16, 20, 25 N/mm². Bars are Ø and 20 mm apart. Stirrups up to 0.3 and 0.6·V_Rd,max and beyond: 0.7·h, 0.5·h (at most 300 mm), 0.25·h (200 mm); 150 mm suffices for h < 200 mm up to V_Rd,c. Legs are at most h and 800 mm apart, or 600 mm above 0.3·V_Rd,max. Under tension cot θ = 1. A support anchors V_Ed·cot θ/2 + N_Ed.",
            "Stäbe haben f_yk ≥ 400 N/mm², und die Stützweite ist mindestens 3·h. x ≤ 0,45·d, also μ ≤ 0,295. Mindestbewehrung: f_ctm·b·h²/(5,4·d·f_yk) für das Rissmoment, 0,26·f_ctm/f_yk·b·d und 0,0013·b·d; höchstens 4 %. Betondeckung für XC1, XC2, XC3, XC4: 20, 35, 35, 40 mm und Ø + 10 mm, ab f_ck = 16, 16, 20, 25 N/mm². Stäbe haben Ø und 20 mm Abstand. Bügel bis 0,3 und 0,6·V_Rd,max und darüber: 0,7·h, 0,5·h (höchstens 300 mm), 0,25·h (200 mm); 150 mm genügen für h < 200 mm bis V_Rd,c. Schenkel haben höchstens h und 800 mm Abstand, oder 600 mm über 0,3·V_Rd,max. Unter Zug ist cot θ = 1. Ein Auflager verankert V_Ed·cot θ/2 + N_Ed.",
        )
        .showing(&["c_nom", "A_s_min", "s_max"]);

    BEAM_SLENDERNESS = Fact::recalled("beam-slenderness", EN_1992.whole())
        .titled("Span over depth of a concrete beam", "Biegeschlankheit eines Stahlbetonbalkens")
        .states(
            "l/d ≤ 35·K, with K = 1.0, 1.3 and 1.5 for a single, an end and an inner span. Under a lasting load also K²·150 m/l and K·(11 + 1.5·√f_ck·ρ_0/ρ), below ρ_0 = √f_ck/1000 plus K·3.2·√f_ck·(ρ_0/ρ − 1)^1.5.",
            "l/d ≤ 35·K, mit K = 1,0, 1,3 und 1,5 für Einfeldträger, End- und Innenfeld. Unter Dauerlast auch K²·150 m/l und K·(11 + 1,5·√f_ck·ρ_0/ρ), unter ρ_0 = √f_ck/1000 zuzüglich K·3,2·√f_ck·(ρ_0/ρ − 1)^1,5.",
        )
        .showing(&["K_span", "slenderness_max"]);

    RING_TIE = Fact::recalled("ring-tie", EN_1996.whole())
        .titled("Ring ties and ring beams", "Ringanker und Ringbalken")
        .states(
            "A ring tie carries a design tension of 45 kN, with at least 150 mm² of steel. A ring beam takes the wind and 1/100 of the wall's vertical load.",
            "Ein Ringanker trägt eine Bemessungszugkraft von 45 kN, mit mindestens 150 mm² Stahl. Ein Ringbalken erhält den Wind und 1/100 der Vertikallast der Wand.",
        );

    THRUST_DESIGN_LOAD = Fact::own_rule("thrust-design-load", OWN_RULE)
        .titled("Design load of a thrust beam", "Bemessungslast eines Trägers für den Gewölbeschub")
        .states(
            "The arch's thrust counts 1.5 times, and the permanent loads that hold the beam down count once, or 0.9 times against uplift.",
            "Der Gewölbeschub zählt 1,5-fach, und die ständigen Lasten, die den Träger niederhalten, zählen einfach, gegen Abheben 0,9-fach.",
        );
}
