/** Options as text, as a command line or a query gives them, and the request that they make. */
package org.modeplan.app.option;
