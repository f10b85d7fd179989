package org.plantscope.workbook;

/** Small made-up workbooks with flows. The mainland lies along one meridian, so that distances can be checked by eye. */
final class FlowSamples {
    /** A tenth of a degree of latitude, on a globe of 6,371 km. */
    static final double STEP_KM = 6371 * Math.PI / 1800;

    private FlowSamples() {}

    /** Only the two settings that turn flows on. */
    static Sample pooled() {
        return Sample.empty()
                .sheet(
                        "Plants",
                        "Plant | Waste | Capacity | Power | NOx | Upkeep | Status | Latitude | Longitude | Island",
                        "Avon | 100000 | 150000 | 60000 | 120 | 4000000 | | 55 | 10",
                        "Brent | 200000 | 260000 | 130000 | 210 | 7000000 | | 55.5 | 10",
                        "Colne | 60000 | 90000 | 30000 | 80 | 3000000 | | 56 | 10",
                        "Derwent | 40000 | 50000 | 18000 | 55 | 2000000 | | 55.2 | 12 | Holm",
                        "Eden | 150000 | 180000 | 110000 | 70 | 4500000 | candidate | 55.7 | 10")
                .sheet(
                        "Measures",
                        "Measure | Role | Unit | Follows load",
                        "Waste | input | t",
                        "Capacity | input | t",
                        "Power | good output | MWh",
                        "NOx | emission | t",
                        "Upkeep | other | EUR")
                .sheet("Settings", "Setting | Value", "Waste treated | Waste", "Waste capacity | Capacity")
                .clear("Plants!J5");
    }

    static Sample oneYear() {
        return pooled().set("Plants!J5", "Holm")
                .sheet(
                        "Goals",
                        "Goal | Measure | Aim | Target | Applies to | Priority",
                        "Clean air | NOx | at most | 400 | total | 1",
                        "Cheap | Net cost | least | | total | 2")
                .sheet(
                        "Thresholds",
                        "Threshold | Measure | Applies to | Rule | Value",
                        "Reserve | Spare capacity | total | at least | 20000")
                .sheet(
                        "Scenarios",
                        "Scenario | Waste to treat | Power price | Reserve | Max plants | Min plants",
                        "Today",
                        "Less | 70% | 45")
                .sheet(
                        "Sources",
                        "Source | Supply | Latitude | Longitude | Island",
                        "North | 160000 | 55.9 | 10",
                        "South | 200000 | 55.1 | 10",
                        "Holm town | 40000 | 55.3 | 12 | Holm")
                .sheet("Routes", "Source | Plant | Cost per unit | Distance | Max", "Holm town | Avon | 60 | 140")
                .sheet("Outlets", "Outlet | Most | Cost per unit | NOx", "Landfill | 50000 | 95 | 0.0001")
                .sheet(
                        "Prices",
                        "Price | Measure | Kind | Per unit",
                        "Staff | Upkeep | cost | 1",
                        "Power price | Power | income | 60",
                        "Demolition | Capacity | closing | 50",
                        "Construction | Capacity | building | 700")
                .sheet(
                        "Upgrades",
                        "Upgrade | Plant | Cost | NOx | Capacity | Last year | Needs a pause",
                        "Catalyst | Avon; Brent | 8000000 | -65%",
                        "New line | Colne | 30000000 | | 40000")
                .sheet(
                        "Settings",
                        "Setting | Value",
                        "Waste treated | Waste",
                        "Waste capacity | Capacity",
                        "Haulage rate | 0.2",
                        "Minimum load | 60%",
                        "Waste to treat",
                        "Road factor",
                        "Longest haul",
                        "Discount rate",
                        "Write-off years",
                        "Currency",
                        "Trade-off | Net cost; NOx");
    }

    static Sample dated() {
        return oneYear()
                .set("Plants!K1", "First year", null, null, null, null, 2031)
                .set("Plants!L1", "Last year", 2040, null, 2027)
                .set("Upgrades!F3", 2045)
                .set("Upgrades!G3", "yes")
                .sheet(
                        "Years",
                        "Year | Scenario | Waste to treat | Power price | Clean air | Max plants | Min plants",
                        "2027 | | 95%",
                        "2028 | | 90% | 55",
                        "2029",
                        "2035 | | 80% | | 300");
    }

    static Sample withFutures() {
        return dated().sheet(
                        "Scenarios",
                        "Scenario | Likelihood | Other changes | Waste to treat",
                        "Low | 0.25 | | 70%",
                        "High | 0.75",
                        "Rival | | no")
                .sheet(
                        "Commitments",
                        "Plant | Action | Not before | By | Scenario",
                        "Avon; Brent | close | 2030",
                        "Brent | Catalyst | 2029 | 2032 | Rival",
                        "Eden | build | never | | Low; Rival")
                .row("Settings!A13", "Plan for | worst case")
                .row("Settings!A14", "Decide again in | 2033");
    }

    /** Applies changes such as "Plants!B2=0, Plants!C2=". */
    static Sample changed(Sample sample, String changes) {
        for (String change : changes.split(", (?=\\w+![A-Z]+\\d+=)", -1)) {
            String[] parts = change.split("=", 2);
            sample.clear(parts[0]).row(parts[0], parts[1]);
        }
        return sample;
    }
}
