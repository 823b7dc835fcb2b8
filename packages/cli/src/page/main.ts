// The script of the page.
import { startPage } from "@wetdelay/web";

startPage();
