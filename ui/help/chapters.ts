// The manual as the build hands it to the editor.

export interface Chapter {
  /** Its file's, without the extension. */
  name: string;
  title: string;
  /** Links are `#chapter/anchor`, and headings have `data-anchor`. */
  html: string;
}

/** The name of the chapter, and of the picture, about the editor's page with this title. */
export function chapterNameOf(pageTitle: string): string {
  return pageTitle.toLowerCase().replaceAll(' ', '-');
}
