package org.thermograder.script.run;

import java.util.List;
import java.util.Map;
import org.thermograder.script.values.ScriptWarning;
import org.thermograder.script.values.Value;

/**
 * What running a script left behind.
 *
 * @param variables the givens, then the script's own variables in the order of their first assignment
 * @param steps the work it took
 */
public record Run(Map<String, Value> variables, List<ScriptWarning> warnings, long steps) {}
