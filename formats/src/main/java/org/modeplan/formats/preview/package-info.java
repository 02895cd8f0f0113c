/** A file as its author sees it, before anything is made of it. */
package org.modeplan.formats.preview;
