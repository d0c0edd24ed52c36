// The worker's script.
import { serve } from "./server";

serve(self);
