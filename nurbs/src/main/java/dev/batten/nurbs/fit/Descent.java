package dev.batten.nurbs.fit;

/**
 * Lowers the weighted sum of squared errors, step by step. As in the method of Levenberg and Marquardt, a step that
 * helps is followed by a bolder one, and one that does not is taken back.
 */
final class Descent {
    /** The grips are found by trial: the first is safe for any draft, and the least lets a miss slide a thousandfold. */
    private static final double FIRST_GRIP = 0.03;

    private static final double LEAST_GRIP = 1e-6;

    /** The factors on the grip after a step that helped and after one that did not, also by trial. */
    private static final double BOLDER = 4;

    private static final double SHYER = 16;

    /** Holds the control points that no target decides, and fades with the grip so that it never slows the rest. */
    private static final double DAMPING = 0.01;

    private final Target[] targets;
    private final double[] earlier;
    private Draft draft;
    private double grip = FIRST_GRIP;

    /** The targets must have been measured on the draft. */
    Descent(Draft draft, Target[] targets) {
        this.draft = draft;
        this.targets = targets;
        earlier = new double[2 * targets.length];
    }

    Draft draft() {
        return draft;
    }

    /** The weighted root mean square of the errors. */
    double meanError() {
        double sum = 0;
        double weights = 0;
        for (Target target : targets) {
            sum += target.weight * target.error * target.error;
            weights += target.weight;
        }
        return Math.sqrt(sum / weights);
    }

    /** Tries a step, and tells whether it helped. */
    boolean step() {
        double before = meanError();
        for (int i = 0; i < targets.length; i++) {
            earlier[2 * i] = targets[i].u;
            earlier[2 * i + 1] = targets[i].error;
        }
        Draft next = Pull.towards(targets, draft, grip, grip * DAMPING);
        Cursor.measure(next, targets);
        if (meanError() < before) {
            draft = next;
            grip = Math.max(LEAST_GRIP, grip / BOLDER);
            return true;
        }
        for (int i = 0; i < targets.length; i++) {
            targets[i].u = earlier[2 * i];
            targets[i].error = earlier[2 * i + 1];
        }
        grip = Math.min(1, grip * SHYER);
        return false;
    }
}
