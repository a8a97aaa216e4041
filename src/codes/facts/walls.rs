//! The program's own rules for single walls, and what is recalled of the Austrian annex.

use crate::calc::fact::Fact;
use crate::codes::sources::{EN_1996_AT, OWN_RULE};

facts! {
    WIND_ARCH = Fact::own_rule("wind-arch", OWN_RULE)
        .titled("A lightly loaded wall as an arch under wind", "Gering belastete Wand als Bogen unter Wind")
        .states(
            "With a stress block c ≤ a/4, an end holds the load at e = min(0.45·a; 0.75·a − c·max(36·a/h; 3)) against the wind, under DIN 1053-1 at a/3 at most. To Eurocode 6, 72 takes the place of 36 where the slab at the foot may give way to the wind while the head does not resist either; to DIN 1053-1, where restraining slabs run on over the wall. The span takes the rest of k·w·h²/8, with no restraint against buckling and a deflection of h/300; outside Germany h/100. k = 2·(1 + r)/(1 + √r)², where r is the load at the head over that at the foot, halved if the head turns freely.",
            "Bei einem Spannungsblock c ≤ a/4 hält ein Wandende die Last mit e = min(0,45·a; 0,75·a − c·max(36·a/h; 3)) gegen den Wind, nach DIN 1053-1 höchstens mit a/3. Nach Eurocode 6 tritt 72 an die Stelle von 36, wenn die Decke am Fuß dem Wind nachgeben kann und zugleich der Kopf nicht gegenhält; nach DIN 1053-1, wenn einspannende Decken über die Wand durchlaufen. Das Feld trägt den Rest von k·w·h²/8, ohne Einspannung gegen Knicken und mit einer Durchbiegung von h/300; außerhalb Deutschlands h/100. k = 2·(1 + r)/(1 + √r)²; r ist die Last am Kopf zu der am Fuß, halbiert bei frei drehbarem Kopf.",
        )
        .showing(&["e_held", "f_0"]);

    LIGHT_HEAD = Fact::own_rule("light-head", OWN_RULE)
        .titled("Wind on a wall whose head carries little", "Wind auf eine Wand mit gering belastetem Kopf")
        .states(
            "The span breaks above mid-height. With r as the load at the head over that at the foot, k = 2·(1 + r)/(1 + √r)². For r < 0.5, mid-height takes (k − 1)·w·h²/8 more. The least top load is at least 0.8·k times the standard's.",
            "Das Feld bricht über der Wandmitte. Mit r als Last am Kopf zu der am Fuß ist k = 2·(1 + r)/(1 + √r)². Für r < 0,5 erhält die Wandmitte zusätzlich (k − 1)·w·h²/8. Die Mindestauflast beträgt wenigstens das 0,8·k-Fache der Norm.",
        )
        .showing(&["M_w_upper", "n_req_light"]);

    PIER_WIND = Fact::own_rule("pier-wind", OWN_RULE)
        .titled("Wind of the openings on a pier", "Wind der Öffnungen auf einen Pfeiler")
        .states(
            "In the simplified method, the moment m = Δq·h²/8 of the wind beside a pier counts as a further load of 3·m/a.",
            "Im vereinfachten Verfahren zählt das Moment m = Δq·h²/8 des Windes neben einem Pfeiler als zusätzliche Last 3·m/a.",
        )
        .showing(&["n_Ed_wind"]);

    HINGED_HEAD = Fact::own_rule("least-load-hinged-head", OWN_RULE)
        .titled("Least top load under a head that turns freely", "Mindestauflast bei frei drehbarem Kopf")
        .states(
            "Under a centring strip or a timber floor the arch is flatter, and needs 4/3 of the least top load. Of a basement wall's least load, 0.75 counts there.",
            "Unter einer Zentrierleiste oder Holzbalkendecke ist der Bogen flacher und braucht 4/3 der Mindestauflast. Von der kleinsten Last einer Kellerwand zählt dort das 0,75-Fache.",
        );

    EARTH_WITH_OFFSET = Fact::own_rule("earth-with-offset", OWN_RULE)
        .titled("Basement wall under an offset", "Kellerwand unter einem Versatz")
        .states(
            "A load n that stands off centre by e towards the soil flattens the arch, and takes 0.75·n·e/a from the least load.",
            "Eine Last n, die um e zum Erdreich hin versetzt steht, macht den Bogen flacher und mindert die kleinste Last um 0,75·n·e/a.",
        );

    SLAB_ROTATION = Fact::own_rule("simplified-covers-rotation", OWN_RULE)
        .titled("Simplified against general method", "Vereinfachtes gegen genaueres Verfahren")
        .states(
            "A wall that passes the simplified method stands if the general one passes it without the moments from the slabs' rotation, and a basement wall if its arch passes on the whole thickness.",
            "Eine Wand, die das vereinfachte Verfahren erfüllt, steht, wenn sie das genauere ohne die Momente aus der Deckenverdrehung erfüllt; eine Kellerwand, wenn ihr Bogen auf der ganzen Dicke nachgewiesen ist.",
        );

    EARTH_WITH_MOMENT = Fact::own_rule("earth-with-moment", OWN_RULE)
        .titled("Basement wall with a moment in its plane", "Kellerwand mit Moment in Wandebene")
        .states(
            "The moment takes 6·M/l² from the least load, and adds it to the greatest.",
            "Das Moment mindert die kleinste Last um 6·M/l² und erhöht die größte darum.",
        );

    AUSTRIAN_THICKNESS = Fact::recalled("austrian-least-thickness", EN_1996_AT.whole())
        .titled("Least thickness in Austria", "Mindestdicke in Österreich")
        .states(
            "A loadbearing wall is at least 170 mm thick.",
            "Eine tragende Wand ist mindestens 170 mm dick.",
        );

    FLAT_ARCH = Fact::own_rule("flat-arch", OWN_RULE)
        .titled("Least top load on weak masonry", "Mindestauflast bei geringer Festigkeit")
        .states(
            "The least top load presumes a shallow stress block. Bending needs a proof of its own where n_req/n_min + n_min/n_Rd exceeds 1.25.",
            "Die Mindestauflast setzt einen flachen Spannungsblock voraus. Die Biegung braucht einen eigenen Nachweis, wenn n_erf/n_min + n_min/n_Rd über 1,25 liegt.",
        );

    TOE_ABOVE = Fact::own_rule("toe-above", OWN_RULE)
        .titled("The toe of a shorter wall above", "Das gedrückte Ende einer kürzeren Wand darüber")
        .states(
            "Its load is a point load at the end of the wall below, on l − 2e, or three quarters of that under DIN 1053-1. A solid slab spreads it at 60° to one side.",
            "Ihre Last ist eine Teilflächenlast am Ende der Wand darunter, auf l − 2e, nach DIN 1053-1 auf drei Vierteln davon. Eine Massivdecke verteilt sie einseitig unter 60°.",
        );

    NARROW_PIER = Fact::own_rule("narrow-pier", OWN_RULE)
        .titled("A pier that is shorter than it is thick", "Pfeiler, der kürzer als dick ist")
        .states(
            "Unless a side is held, its slenderness is h_ef/l. In the general method, its initial eccentricity grows by t/l.",
            "Ohne gehaltene Seite ist seine Schlankheit h_ef/l. Im allgemeinen Verfahren wächst seine ungewollte Ausmitte um t/l.",
        );

    PIER_IN_PLANE = Fact::own_rule("pier-in-plane", OWN_RULE)
        .titled("A slender pier that is bent in its plane", "Schlanker Pfeiler mit Moment in Wandebene")
        .states(
            "A pier with no held side, whose h or h_ef exceeds 5·l, also buckles in its plane: N_Rd = Φ·f_d·l·(t − 2·e_z), with the Φ of mid-height for the thickness l, and ρ_2 for twice the eccentricity there.",
            "Ein Pfeiler ohne gehaltene Seite, dessen h oder h_ef größer als 5·l ist, knickt auch in Wandebene: N_Rd = Φ·f_d·l·(t − 2·e_z), mit dem Φ der Wandmitte für die Dicke l und ρ_2 für die doppelte Ausmitte dort.",
        );

    PANEL_SHEAR = Fact::own_rule("panel-shear", OWN_RULE)
        .titled("Shear at the edges of a panel", "Schub an den Rändern einer Platte")
        .states(
            "An edge takes 0.5 of a strip's load, 0.625 if only it is fixed, and all opposite a free one; in a panel at most √(6·w·m_Ed), or √(12·w·m_Ed) if it is fixed. The whole thickness resists, at the sides by its bond alone. What is not given counts as f_vk0 = 0.08 N/mm², at most the flexural strength, and as f_b = f_k, or else 2 N/mm².",
            "Ein Rand erhält 0,5 der Last eines Streifens, 0,625, wenn nur er eingespannt ist, und gegenüber einem freien alles; in einer Platte höchstens √(6·w·m_Ed), eingespannt √(12·w·m_Ed). Es trägt die ganze Dicke, an den Seiten nur durch Haftung. Was fehlt, zählt mit f_vk0 = 0,08 N/mm², höchstens der Biegefestigkeit, und mit f_b = f_k, sonst 2 N/mm².",
        );
}
