import { serve } from "./server";

serve(self);
