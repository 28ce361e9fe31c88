import { language } from "../state/language";
import type { JobError } from "./types";

interface Status {
  message?: string;
  details?: {
    reason?: string;
    locale?: string;
    message?: string;
    field_violations?: {
      field?: string;
      description?: string;
      localized_message?: { message?: string };
    }[];
  }[];
}

/** The gateway answered, and refused. */
export class Refusal extends Error {
  constructor(
    readonly httpStatus: number,
    readonly error: JobError,
  ) {
    super(error.message);
  }
}

/** No answer came, or the service cannot work just now. The same request may do later. */
export class Outage extends Error {}

const OUTAGES = [502, 503, 504];

export async function errorIn(response: Response): Promise<Refusal | Outage> {
  if (OUTAGES.includes(response.status)) return new Outage();
  const status: Status = await response.json().catch(() => ({}));
  const details = status.details ?? [];
  const localized = details.find((one) => one.locale);
  const error: JobError = {
    reason: details.find((one) => one.reason)?.reason,
    message: status.message ?? `HTTP ${response.status}`,
    language: localized?.locale,
    localized_message: localized?.message,
    violations: details
      .flatMap((one) => one.field_violations ?? [])
      .map(({ field, description, localized_message }) => ({
        field,
        description,
        localized_description: localized_message?.message,
      })),
  };
  return new Refusal(response.status, inWords(error));
}

/** With its texts in the page's language, where the gateway gave them. */
export function inWords(error: JobError): JobError {
  // The gateway may have gone by the browser's language, which need not be the page's.
  if (error.language !== language.peek()) return error;
  return {
    ...error,
    message: error.localized_message || error.message,
    violations: error.violations?.map((one) => ({
      ...one,
      description: one.localized_description || one.description,
    })),
  };
}

export function asJobError(error: unknown): JobError {
  return error instanceof Refusal ? error.error : { message: String(error) };
}
