declare module "*.css";

interface FunctionMetadata {
  id: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean }[];
}

/** The functions of functions.json, put in by the build. */
declare const FUNCTION_METADATA: FunctionMetadata[];
