import { createRootRoute } from "@tanstack/react-router";
import { Gate } from "@/features/accounts/Gate";
import { Layout } from "./Layout";

export const root = createRootRoute({
  component: () => (
    <Gate>
      <Layout />
    </Gate>
  ),
});
