package org.plantscope.study;

/** The plant whose inputs the benchmark blend may not exceed. */
public sealed interface Reference extends Choice {
    Reference AVERAGE = new Average();
    Reference NONE = new None();

    /** The mean of the existing plants. */
    record Average() implements Reference {
        @Override
        public String label() {
            return "average";
        }
    }

    /** No limit on the blend's inputs. */
    record None() implements Reference {
        @Override
        public String label() {
            return "none";
        }
    }

    /** One plant of the study, by its exact name. */
    record Named(String plant) implements Reference {
        @Override
        public String label() {
            return plant;
        }
    }
}
