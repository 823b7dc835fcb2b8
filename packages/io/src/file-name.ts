/**
 * The last part of a path or of an archive member's name.
 *
 * @example
 * baseName("downloads/2016.zip/SA46dy_2016.plt"); // "SA46dy_2016.plt"
 */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/**
 * The names in which to look for a file's station or date: its own and, for a sheet, then its workbook's.
 *
 * @example
 * fileNames("downloads/BRAZ_2020.xlsx/Sheet1"); // ["Sheet1", "BRAZ_2020.xlsx"]
 */
export function fileNames(path: string): string[] {
  const name = baseName(path);
  const parent = baseName(path.slice(0, -name.length - 1));
  return /\.xls[xm](?:\.gz)?$/i.test(parent) ? [name, parent] : [name];
}
