/** Allure's results and its page, both written from the run result. Allure's own Cucumber adapter is not used: it hides undefined steps, ties a scenario's identity to its line, and knows nothing of requirements. */
@NullMarked
package org.signalbench.reports.allure;

import org.jspecify.annotations.NullMarked;
